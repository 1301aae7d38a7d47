package dev.eigsh.shell.internal.script;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.Eigsh;
import dev.eigsh.dsl.spi.Reference;
import dev.eigsh.dsl.spi.Spelling;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Binding;
import groovy.lang.Closure;
import groovy.lang.MetaClass;
import groovy.lang.MetaMethod;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import groovy.lang.Script;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.InvokerHelper;

/** Explains a name that Groovy could not resolve, and guesses what was meant. */
final class UnknownNames {
    private static final String LEAST_SQUARES = "A.solve(b), or A.solve(b, tol: t) to set the rank";
    private static final String ORDERED_QZ = "A.qz(B, select: { ... })";

    /** Names from other languages, with what stands for them here. */
    private static final Map<String, String> FOREIGN = Map.of(
            "pi", "PI",
            "eps", "Math.ulp(1.0)",
            "end", "-1 for the last index",
            "size", "A.shape, or A.rows and A.cols",
            "disp", "println",
            "clear", ":reset at the prompt",
            "who", ":vars at the prompt",
            "whos", ":vars at the prompt");

    /** Functions that other libraries have. */
    private static final Map<String, String> FOREIGN_FUNCTIONS = Map.of(
            "rcond",
            "A.rcond()",
            "lstsq",
            LEAST_SQUARES,
            "blkdiag",
            "blockDiag(A, B)",
            "horzcat",
            "hstack(A, B)",
            "vertcat",
            "vstack(A, B)",
            "corrcoef",
            "X.corr()",
            "find",
            "v.where { it != 0 }",
            "len",
            "v.size()",
            "length",
            "v.size()",
            "ordqz",
            ORDERED_QZ);

    /** Methods and parts that other libraries have, or that are found elsewhere here. */
    private static final Map<String, String> FOREIGN_MEMBERS = Map.ofEntries(
            Map.entry("Vh", "V.H"),
            Map.entry("var", "variance()"),
            Map.entry("kron", "kron(A, B)"),
            Map.entry("sqrt", "sqrt(A) for each entry, or A.sqrtm()"),
            Map.entry("exp", "exp(A) for each entry, or A.expm()"),
            Map.entry("log", "log(A) for each entry, or A.logm()"),
            Map.entry("Vt", "V.T"),
            Map.entry("toarray", "dense()"),
            Map.entry("todense", "dense()"),
            Map.entry("eigsh", "eigs(k), which detects symmetry"),
            Map.entry("lstsq", LEAST_SQUARES),
            Map.entry("eigh", "A.eig(), which detects symmetry"),
            Map.entry("eigvalsh", "A.eigvals(), which detects symmetry"),
            Map.entry("reorder", "A.schur().reorder { ... }"),
            Map.entry("ordqz", ORDERED_QZ),
            Map.entry("sylvester", "sylvester(A, B, C)"),
            Map.entry("lyapunov", "lyapunov(A, C)"),
            Map.entry("polyeig", "polyeig(K, C, M)"),
            Map.entry("imagesc", "A.heatmap()"),
            Map.entry("semilogy", "plot(x, y, log: 'y')"),
            Map.entry("loglog", "plot(x, y, log: 'xy')"));

    private UnknownNames() {}

    static String property(MissingPropertyException missing, Binding variables) {
        String name = missing.getProperty();
        Class<?> type = missing.getType();
        if (isUserCode(type) && name.matches("print(ln)?")) {
            return "Groovy reads " + name + " -x as a subtraction, and " + name + " [x] as an index; write " + name
                    + "(-x), with parentheses.";
        }
        if (isUserCode(type)) {
            return "Unknown variable '" + name + "'" + advice(FOREIGN, name, names(variables));
        }
        String problem = type.getSimpleName() + " has no property '" + name + "'";
        if (methods(type).contains(name)) {
            return problem + "; call it as a method, " + name + "().";
        }
        Set<String> properties = methods(type).stream()
                .filter(method -> method.matches("(get|is)[A-Z].*"))
                .map(getter -> getter.replaceFirst("get|is", ""))
                .map(rest -> rest.length() == 1 ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1))
                .collect(Collectors.toSet());
        return problem + advice(FOREIGN_MEMBERS, name, properties);
    }

    static String method(MissingMethodException missing, Binding variables, Set<String> defined) {
        String name = missing.getMethod();
        Class<?> type = missing.getType();
        boolean function = isUserCode(type) || type == Eigsh.class;
        Set<String> known = function ? functions(type) : methods(type);
        if (function) {
            known.addAll(defined);
        }
        if (known.contains(name)) {
            boolean quotient = Arrays.stream(missing.getArguments())
                    .anyMatch(argument -> argument instanceof Double number && number == Math.rint(number));
            String usage = (function || isOurs(type)) && !defined.contains(name) ? usage(name) : ".";
            return (function ? "" : type.getSimpleName() + ".") + name + " does not take (" + argumentTypes(missing)
                    + ")" + (quotient ? "; where an int is needed, write n.intdiv(2) for n / 2." : usage);
        }
        if (!function) {
            return type.getSimpleName() + " has no method '" + name + "'"
                    + advice(isOurs(type) ? FOREIGN_MEMBERS : Map.of(), name, known);
        }
        Object[] arguments = missing.getArguments();
        if (Arrays.stream(arguments).anyMatch(Matrix.class::isInstance)
                && methods(Matrix.class).contains(name)
                && !FOREIGN.containsKey(name)
                && !name.equals("find")) {
            return "'" + name + "' is a method of a matrix; write A." + name + "().";
        }
        if (names(variables).contains(name)) {
            return "'" + name + "' is a variable, not a function; to index it, write " + name + "[0].";
        }
        if (methods(Math.class).contains(name) && !methods(Object.class).contains(name)) {
            return "Unknown function '" + name + "'; for a number write Math." + name
                    + (arguments.length == 2 ? "(x, y)." : "(x).");
        }
        known.addAll(names(variables));
        return "Unknown function '" + name + "'"
                + advice(FOREIGN_FUNCTIONS.containsKey(name) ? FOREIGN_FUNCTIONS : FOREIGN, name, known);
    }

    private static boolean isOurs(Class<?> type) {
        return type.getPackageName().equals(Matrix.class.getPackageName())
                || type.getPackageName().equals(SparseMatrix.class.getPackageName());
    }

    private static String usage(String name) {
        return Reference.find(name)
                .map(topic -> "; write "
                        + String.join(
                                " or ",
                                topic.usage().stream()
                                        .filter(line -> line.contains(name))
                                        .toList())
                        + (topic.options().isEmpty()
                                ? "."
                                : topic.options().stream()
                                        .map(option -> option.name() + ":")
                                        .collect(Collectors.joining(", ", ", with options such as ", "."))))
                .orElse(".");
    }

    private static String advice(Map<String, String> foreign, String name, Set<String> known) {
        String counterpart = foreign.get(name);
        return counterpart == null ? Spelling.didYouMean(name, known) : "; write " + counterpart + ".";
    }

    private static boolean isUserCode(Class<?> type) {
        return Script.class.isAssignableFrom(type) || Closure.class.isAssignableFrom(type) || type == Binding.class;
    }

    private static String argumentTypes(MissingMethodException missing) {
        return Arrays.stream(missing.getArguments())
                .map(argument -> argument == null
                        ? "null"
                        : argument instanceof Map
                                ? "options"
                                : argument instanceof Closure
                                        ? "a closure"
                                        : argument.getClass().getSimpleName())
                .collect(Collectors.joining(", "));
    }

    private static Set<String> names(Binding variables) {
        Set<?> names = variables.getVariables().keySet();
        return names.stream().map(String::valueOf).collect(Collectors.toSet());
    }

    private static Set<String> functions(Class<?> script) {
        return Stream.concat(
                        Arrays.stream(Eigsh.class.getDeclaredMethods()), Arrays.stream(script.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .map(Method::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> methods(Class<?> type) {
        MetaClass meta = InvokerHelper.getMetaClass(type);
        return Stream.concat(meta.getMethods().stream(), meta.getMetaMethods().stream())
                .filter(MetaMethod::isPublic)
                .map(MetaMethod::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
