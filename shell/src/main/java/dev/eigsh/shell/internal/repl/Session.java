package dev.eigsh.shell.internal.repl;

import dev.eigsh.dsl.Dialect;
import dev.eigsh.shell.internal.script.Failure;
import groovy.lang.Binding;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/** Evaluates inputs one after another, so that each sees what the earlier ones defined. */
final class Session {
    private final Binding variables = new Binding();
    private final Definitions definitions = new Definitions();
    private final GroovyClassLoader loader;
    private final Set<String> defined = new TreeSet<>();
    private int inputs;

    Session() {
        CompilerConfiguration configuration = Dialect.install(new CompilerConfiguration())
                .addCompilationCustomizers(definitions, new ASTTransformationCustomizer(ThreadInterrupt.class));
        loader = new GroovyClassLoader(Session.class.getClassLoader(), configuration);
    }

    /** Returns the value of the input's last statement, which also becomes {@code ans} unless it is null. */
    @Nullable
    Object evaluate(String code) {
        Object value = run(code);
        if (value != null) {
            variables.setVariable("ans", value);
        }
        return value;
    }

    /** The variables and their values, in the order of their names. */
    Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> values = new TreeMap<>();
        Map<?, ?> bound = variables.getVariables();
        bound.forEach((name, value) -> values.put(String.valueOf(name), value));
        values.keySet().removeIf(name -> defined.contains(name) && values.get(name) instanceof MethodClosure);
        return values;
    }

    /** The names of the functions and classes that the inputs have defined. */
    Set<String> definedNames() {
        return new TreeSet<>(defined);
    }

    /** Does the first compilation and the first calls, which are slow, and leaves nothing behind. */
    void warmUp() {
        run("(eye(2) * 0.5).eig().toString()");
    }

    /** Explains what the latest input has thrown. */
    Failure explain(Throwable thrown, String code) {
        return Failure.of(thrown, unit(), code, variables);
    }

    private @Nullable Object run(String code) {
        inputs++;
        definitions.begin();
        Class<?> compiled = loader.parseClass(code, unit());
        definitions.keepImports();
        defined.addAll(definitions.functions());
        defined.addAll(definitions.classes());
        if (compiled == null || !Script.class.isAssignableFrom(compiled)) {
            return null;
        }
        Script script = InvokerHelper.createScript(compiled, variables);
        for (String function : definitions.functions()) {
            variables.setVariable(function, new MethodClosure(script, function));
        }
        return script.run();
    }

    private String unit() {
        return "EigshInput" + inputs + ".groovy";
    }
}
