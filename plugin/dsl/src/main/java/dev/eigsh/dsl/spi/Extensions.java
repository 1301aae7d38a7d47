package dev.eigsh.dsl.spi;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.Families;
import dev.eigsh.dsl.internal.matrix.RefusedOperators;
import dev.eigsh.dsl.internal.value.Matrices;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.groovy.internal.util.UncheckedThrow;
import org.jspecify.annotations.Nullable;

/**
 * The methods that the language adds to a {@link Matrix}, for a module that offers them on another type. They are found
 * by name, so that a new one needs no line here. Groovy's own dispatch would also find what a user has put on the
 * metaclass, and would wrap the errors that a closure throws.
 */
public final class Extensions {
    private Extensions() {}

    /** A class of its own, so that only a call by name pays for the search. */
    private static final class Index {
        static final Map<String, List<Method>> BY_NAME = Families.ALL.stream()
                .flatMap(family -> Arrays.stream(family.operations().getMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .collect(Collectors.groupingBy(Method::getName));
    }

    /** A matrix as it is, another library's converted, nested lists as rows, and a flat list as a column. */
    public static Matrix operand(Object value) {
        return Matrices.operand(value);
    }

    /** The result of {@code self.name(arguments)}. Variable arguments count as one, an array. */
    public static Object call(Object self, String name, @Nullable Object... arguments) {
        return Objects.requireNonNull(invoke(self, name, arguments));
    }

    /** As {@link #call}, for a method without a result. */
    public static void run(Matrix self, String name, @Nullable Object... arguments) {
        invoke(self, name, arguments);
    }

    /** Whether this is the refusal of {@code A(...)}, a matrix called as if it were a function. */
    public static boolean isRefusedCall(Throwable thrown) {
        StackTraceElement[] frames = thrown.getStackTrace();
        return frames.length > 0
                && frames[0].getClassName().equals(RefusedOperators.class.getName())
                && frames[0].getMethodName().equals("call");
    }

    private static @Nullable Object invoke(Object self, String name, @Nullable Object[] arguments) {
        @Nullable Object[] all = new Object[arguments.length + 1];
        all[0] = self;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        try {
            return find(name, all).invoke(null, all);
        } catch (InvocationTargetException wrapper) {
            UncheckedThrow.rethrow(wrapper.getCause());
            throw new AssertionError("rethrow returned", wrapper);
        } catch (IllegalAccessException unreachable) {
            throw new LinkageError("a public method cannot be called", unreachable);
        }
    }

    /** The most specific one, since reflection lists methods in no fixed order. */
    private static Method find(String name, @Nullable Object[] arguments) {
        return Index.BY_NAME.getOrDefault(name, List.of()).stream()
                .filter(method -> takes(method.getParameterTypes(), arguments))
                .reduce((best, other) -> isNarrower(other.getParameterTypes(), best.getParameterTypes()) ? other : best)
                .orElseThrow(() -> new NoSuchMethodError("No family has a method " + name + " for these arguments."));
    }

    private static boolean isNarrower(Class<?>[] types, Class<?>[] others) {
        return IntStream.range(0, types.length).allMatch(k -> boxed(others[k]).isAssignableFrom(boxed(types[k])));
    }

    private static boolean takes(Class<?>[] types, @Nullable Object[] arguments) {
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(k -> arguments[k] == null || boxed(types[k]).isInstance(arguments[k]));
    }

    private static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }
}
