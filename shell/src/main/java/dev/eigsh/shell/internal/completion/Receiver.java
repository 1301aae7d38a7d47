package dev.eigsh.shell.internal.completion;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.Qr;
import dev.eigsh.QrIteration;
import dev.eigsh.dsl.Eigsh;
import dev.eigsh.shell.internal.editing.Token;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The type of what stands before a dot: a variable's class, followed through declared return types.
 *
 * @param isStatic whether it is the class itself, as in {@code Math.}
 */
record Receiver(Type type, boolean isStatic) {
    private static final List<String> IMPORTED =
            List.of("dev.eigsh.", "dev.eigsh.sparse.", "java.lang.", "java.util.", "java.io.");

    static Receiver instance(Type type) {
        return new Receiver(type, false);
    }

    static boolean isDot(List<Token> tokens, int i) {
        return i >= 0 && (tokens.get(i).is(".") || tokens.get(i).is("?."));
    }

    /** The type of the chain of names, calls and subscripts whose last token is at {@code last}. */
    static Optional<Receiver> endingAt(List<Token> tokens, int last, Scope scope) {
        if (last < 0) {
            return Optional.empty();
        }
        Token token = tokens.get(last);
        return switch (token.kind()) {
            case STRING -> Optional.of(instance(String.class));
            case NUMBER -> Optional.of(instance(Double.class));
            case NAME ->
                isDot(tokens, last - 1)
                        ? endingAt(tokens, last - 2, scope).flatMap(owner -> new Members(owner).property(token.text()))
                        : named(token.text(), scope);
            default -> token.nesting() < 0 ? bracketed(tokens, last, scope) : Optional.empty();
        };
    }

    Class<?> rawType() {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return raw instanceof Class<?> known
                ? MethodType.methodType(known).wrap().returnType()
                : Object.class;
    }

    private static Optional<Receiver> named(String name, Scope scope) {
        Object value = scope.variables().get(name);
        if (value != null) {
            return Optional.of(instance(value.getClass()));
        }
        return IMPORTED.stream().flatMap(prefix -> classNamed(prefix + name)).findFirst();
    }

    private static Stream<Receiver> classNamed(String name) {
        try {
            return Stream.of(new Receiver(
                    Class.forName(name, false, Thread.currentThread().getContextClassLoader()), true));
        } catch (ClassNotFoundException | NoClassDefFoundError notThere) {
            return Stream.empty();
        }
    }

    private static Optional<Receiver> bracketed(List<Token> tokens, int close, Scope scope) {
        int open = Token.openBracket(tokens, close);
        if (open < 0 || tokens.get(open).is("{")) {
            return Optional.empty();
        }
        Token before = tokens.get(Math.max(open - 1, 0));
        boolean attached =
                before.end() == tokens.get(open).start() && (before.kind() == Token.Kind.NAME || before.nesting() < 0);
        if (tokens.get(open).is("(")) {
            // A sum or a product in parentheses most often has the type of its last operand.
            return attached ? result(tokens.subList(0, close), open - 1, scope) : endingAt(tokens, close - 1, scope);
        }
        boolean slice = tokens.subList(open, close).stream()
                .anyMatch(token -> token.text().startsWith(".."));
        return attached
                ? endingAt(tokens, open - 1, scope).flatMap(whole -> slice ? Optional.of(whole) : whole.element())
                : Optional.of(instance(List.class));
    }

    private static Optional<Receiver> result(List<Token> call, int nameAt, Scope scope) {
        String name = call.get(nameAt).text();
        if (nameAt > 0 && call.get(nameAt - 1).is("new")) {
            return named(name, scope).map(created -> instance(created.type()));
        }
        if (!isDot(call, nameAt - 1)) {
            return new Members(new Receiver(Eigsh.class, true)).result(name);
        }
        if (name.equals("qr")) { // the one method whose options choose the type of its result
            return Call.around(call).map(qr -> instance(qr.names("shift") ? QrIteration.class : Qr.class));
        }
        return endingAt(call, nameAt - 2, scope).flatMap(owner -> new Members(owner).result(name));
    }

    private Optional<Receiver> element() {
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            return Optional.of(instance(generic.getActualTypeArguments()[0]));
        }
        // A real entry answers to the names of a complex one.
        return Optional.ofNullable(
                        type.equals(Matrix.class) ? Complex.class : rawType().getComponentType())
                .map(Receiver::instance);
    }
}
