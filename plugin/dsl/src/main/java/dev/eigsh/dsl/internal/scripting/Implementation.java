package dev.eigsh.dsl.internal.scripting;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.Predicate;
import javax.script.ScriptException;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/** Implements a host's interface with a script's functions of the same names. */
final class Implementation implements InvocationHandler {
    interface Functions {
        @Nullable
        Object call(String name, Object[] arguments) throws ScriptException, NoSuchMethodException;
    }

    private final Predicate<String> defined;
    private final Functions functions;

    private Implementation(Predicate<String> defined, Functions functions) {
        this.defined = defined;
        this.functions = functions;
    }

    /** Null if a function is missing, as {@code Invocable} prescribes. */
    static <T> @Nullable T of(@Nullable Class<T> type, Predicate<String> defined, Functions functions) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException("A script can implement only an interface, not " + type + ".");
        }
        boolean complete = Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                .allMatch(method -> defined.test(method.getName()));
        InvocationHandler handler = new Implementation(defined, functions);
        return complete
                ? type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler))
                : null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a proxy equals only itself
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(this, arguments);
        }
        if (method.isDefault() && !defined.test(method.getName())) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        Object result = functions.call(method.getName(), arguments);
        Class<?> wanted = method.getReturnType();
        return wanted == void.class ? null : DefaultTypeTransformation.castToType(result, wanted);
    }

    /** Some interfaces, such as {@code Comparator}, declare {@code equals} again. */
    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
    }
}
