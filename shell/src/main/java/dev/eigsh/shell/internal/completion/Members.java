package dev.eigsh.shell.internal.completion;

import dev.eigsh.Decomposition;
import dev.eigsh.Matrix;
import dev.eigsh.Reflection;
import dev.eigsh.dsl.spi.Reference;
import dev.eigsh.shell.internal.editing.Suggestions;
import dev.eigsh.shell.internal.editing.Suggestions.Choice;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.MetaClass;
import groovy.lang.MetaMethod;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.groovy.reflection.CachedMethod;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.metaclass.ReflectionMetaMethod;

/** The properties and methods of a type, Groovy's extensions among them. */
final class Members {
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(?=\\p{Lu})");

    private final Class<?> type;
    private final boolean isStatic;
    private final List<MetaMethod> methods;

    Members(Receiver receiver) {
        type = receiver.rawType();
        isStatic = receiver.isStatic();
        MetaClass meta = InvokerHelper.getMetaClass(type);
        methods = Stream.concat(meta.getMetaMethods().stream(), meta.getMethods().stream())
                .filter(method -> method.isPublic() && method.isStatic() == isStatic)
                .filter(method -> !method.getName().contains("$") && !isForeignFactor(method))
                .toList();
    }

    /** The members that a user most likely means; the rest only if none of those fits. */
    Suggestions startingWith(String typed) {
        Suggestions likely = Suggestions.matching(typed, choices(this::isLikely));
        return likely.choices().isEmpty() ? Suggestions.matching(typed, choices(method -> true)) : likely;
    }

    Optional<Receiver> property(String name) {
        return Stream.concat(
                        methods.stream()
                                .filter(method ->
                                        isGetter(method) && propertyName(method).equals(name))
                                .map(Members::returnType),
                        fields().filter(field -> field.getName().equals(name)).map(Field::getGenericType))
                .findFirst()
                .map(Receiver::instance);
    }

    /** Of several overloads, one of the language's own types wins, and any type wins over {@code Object}. */
    Optional<Receiver> result(String name) {
        return methods.stream()
                .filter(method -> method.getName().equals(name))
                .max(Comparator.comparing((MetaMethod method) -> isOfTheLanguage(method.getReturnType()))
                        .thenComparing(method -> method.getReturnType() != Object.class))
                .map(method -> Receiver.instance(returnType(method)));
    }

    private Stream<Choice> choices(Predicate<MetaMethod> wanted) {
        List<String> properties = Stream.concat(
                        methods.stream()
                                .filter(wanted)
                                .filter(Members::isGetter)
                                .map(Members::propertyName),
                        fields().map(Field::getName))
                .toList();
        Stream<String> calls = methods.stream()
                .filter(wanted.and(method -> !isGetter(method)))
                .map(MetaMethod::getName)
                .distinct()
                .filter(name -> properties.stream().noneMatch(name::equalsIgnoreCase))
                .map(name -> name + (takesArguments(name) ? "(" : "()"));
        return Stream.concat(properties.stream(), calls).map(Choice::of);
    }

    private boolean isLikely(MetaMethod method) {
        if (method.getDeclaringClass().getTheClass() == Object.class
                || method.getName().endsWith("MetaClass")) {
            return false;
        }
        return isStatic
                || !isOfTheLanguage(type)
                || isGetter(method)
                || Reference.find(method.getName()).isPresent();
    }

    /** Every factor is an extension of every result, but {@code eig()} has no Q. */
    private boolean isForeignFactor(MetaMethod method) {
        return method.getDeclaringClass().getTheClass() == Decomposition.class
                && isGetter(method)
                && type != Decomposition.class
                && Arrays.stream(type.getMethods())
                        .filter(accessor -> accessor.getReturnType() == method.getReturnType())
                        .noneMatch(accessor -> accessor.getName().equalsIgnoreCase(propertyName(method)));
    }

    private boolean takesArguments(String name) {
        return methods.stream().anyMatch(method -> method.getName().equals(name) && arity(method) > 0);
    }

    private Stream<Field> fields() {
        return Arrays.stream(type.getFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()) == isStatic && !field.isSynthetic());
    }

    private static boolean isOfTheLanguage(Class<?> type) {
        return type.getPackageName().startsWith(Matrix.class.getPackageName());
    }

    private static boolean isGetter(MetaMethod method) {
        return GETTER.matcher(method.getName()).lookingAt() && arity(method) == 0;
    }

    private static int arity(MetaMethod method) {
        return method.getParameterTypes().length;
    }

    /** Groovy accepts a single letter in either case. A matrix is written as a capital, and a vector or number not. */
    private static String propertyName(MetaMethod getter) {
        String name = GETTER.matcher(getter.getName()).replaceFirst("");
        boolean capital = name.length() == 1
                ? (getter.getReturnType() == Matrix.class || getter.getReturnType() == SparseMatrix.class)
                        && getter.getDeclaringClass().getTheClass() != Reflection.class
                : Character.isUpperCase(name.charAt(1));
        return capital ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private static Type returnType(MetaMethod method) {
        MetaMethod reflected = method instanceof ReflectionMetaMethod extension ? extension.getCachedMethod() : method;
        return reflected instanceof CachedMethod cached
                ? cached.getCachedMethod().getGenericReturnType()
                : method.getReturnType();
    }
}
