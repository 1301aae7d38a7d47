package dev.eigsh.shell.internal.repl;

import dev.eigsh.dsl.spi.Drawing;
import dev.eigsh.shell.internal.firstcall.HeadStart;
import dev.eigsh.shell.internal.script.Failure;
import dev.eigsh.shell.internal.script.Memory;
import dev.eigsh.shell.internal.script.ShellScript;
import dev.eigsh.shell.internal.script.Source;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import groovy.transform.ThreadInterrupt;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** Evaluates inputs one after another, so that each sees what the earlier ones defined. */
final class Session {
    private final Workspace workspace = new Workspace();
    private final Definitions definitions = new Definitions();
    private final GroovyClassLoader loader;
    private final Map<String, Source> units = new ConcurrentHashMap<>(); // any thread may warn
    private final Set<String> classes = new TreeSet<>();
    private Duration runningTime = Duration.ZERO;

    Session(ClassLoader userClasses) {
        HeadStart.await();
        // Groovy's own sleep swallows the interrupt of a Ctrl-C.
        ImportCustomizer sleep = new ImportCustomizer().addStaticImport(Thread.class.getName(), "sleep");
        CompilerConfiguration configuration = ShellScript.configuration(InputScript.class)
                .addCompilationCustomizers(sleep, definitions, new ASTTransformationCustomizer(ThreadInterrupt.class));
        loader = new GroovyClassLoader(userClasses, configuration);
    }

    /** Returns the value of the input's last statement, which also becomes {@code ans} unless it is null. */
    @Nullable
    Object evaluate(Source input) {
        try {
            Object value = run(input);
            if (value != null) {
                workspace.setVariable("ans", value);
            }
            Memory.reserve();
            return value;
        } catch (OutOfMemoryError e) {
            Memory.releaseReserve();
            throw e;
        }
    }

    void setVariable(String name, Object value) {
        workspace.setVariable(name, value);
    }

    /** The variables and their values, in the order of their names. */
    Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> values = new TreeMap<>();
        Map<?, ?> bound = workspace.getVariables();
        bound.forEach((name, value) -> values.put(String.valueOf(name), value));
        return values;
    }

    /** The names of the functions and classes that the inputs have defined. */
    Set<String> definedNames() {
        Set<String> names = functions();
        names.addAll(classes);
        return names;
    }

    Set<String> functions() {
        return workspace.functions();
    }

    Set<String> classes() {
        return Collections.unmodifiableSet(classes);
    }

    /** Every input so far, by the file name that stack frames know it under. */
    Map<String, Source> units() {
        return Collections.unmodifiableMap(units);
    }

    /** How long the latest input ran, without its compilation. */
    Duration runningTime() {
        return runningTime;
    }

    /** Does the first compilation and the first calls, which are slow, and leaves nothing behind. */
    void warmUp() {
        run(Source.typed("[(eye(2) * 0.5).eig(), eye(2).svd()].toString()"));
        Memory.reserve();
    }

    /** Explains what an input has thrown. */
    Failure explain(Throwable thrown, Source input) {
        return Failure.of(thrown, input, units, workspace, functions());
    }

    private List<Class<?>> definedClasses() {
        return Stream.<Class<?>>of(loader.getLoadedClasses())
                .filter(type -> classes.contains(type.getName())
                        && type.getPackageName().isEmpty())
                .toList();
    }

    private @Nullable Object run(Source input) {
        String unit = "EigshInput" + units.size() + ".groovy";
        units.put(unit, input);
        runningTime = Duration.ZERO;
        definitions.begin(functions(), definedClasses());
        Class<?> compiled = loader.parseClass(input.code(), unit);
        definitions.keepImports();
        classes.addAll(definitions.classes());
        if (compiled == null || !Script.class.isAssignableFrom(compiled)) {
            return null;
        }
        Script script = InvokerHelper.createScript(compiled, workspace);
        for (String function : definitions.functions()) {
            workspace.define(function, script);
        }
        long start = System.nanoTime();
        Object value = script.run();
        runningTime = Duration.ofNanos(System.nanoTime() - start);
        return Drawing.isPlaceholder(value) ? null : value;
    }
}
