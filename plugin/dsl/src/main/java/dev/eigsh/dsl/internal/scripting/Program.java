package dev.eigsh.dsl.internal.scripting;

import dev.eigsh.dsl.Dialect;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/** A compiled script in a class loader of its own, so that its classes go when the last reference to them does. */
final class Program extends CompiledScript {
    /**
     * How the file name of every script starts. A number follows as the extension: it tells stack frames apart, but
     * stays out of the class name, because the host's class loader keeps a lock for each name that it was ever asked.
     */
    static final String UNIT = "EigshScript.";

    private static final AtomicLong COUNT = new AtomicLong();

    private final ScriptEngine engine;
    private final GroovyClassLoader loader;
    private final String unit;
    private final @Nullable Class<?> main;

    private Program(ScriptEngine engine, GroovyClassLoader loader, String code) {
        this.engine = engine;
        this.loader = loader;
        this.unit = UNIT + COUNT.incrementAndGet() + "_";
        this.main = loader.parseClass(code, unit);
    }

    static Program compile(ScriptEngine engine, String code, ClassLoader parent, ScriptContext context)
            throws ScriptException {
        CompilerConfiguration configuration = Dialect.install(new CompilerConfiguration());
        configuration.setScriptBaseClass(HostedScript.class.getName());
        try {
            return new Program(engine, new GroovyClassLoader(parent, configuration), code);
        } catch (CompilationFailedException e) {
            throw Failures.ofCompilation(e, context);
        }
    }

    @Override
    public ScriptEngine getEngine() {
        return engine;
    }

    /** Code that only declares classes evaluates to the first of them. */
    @Override
    public @Nullable Object eval(ScriptContext context) throws ScriptException {
        Class<?> type = main;
        if (type == null || !Script.class.isAssignableFrom(type)) {
            return type;
        }
        return Evaluation.run(context, unit, () -> {
            Script script = InvokerHelper.createScript(type, new ContextBinding(context));
            for (String name : functions(type)) {
                context.setAttribute(name, new MethodClosure(script, name), ScriptContext.ENGINE_SCOPE);
            }
            return script.run();
        });
    }

    /** Drops the caches that would hold the classes until memory runs short. What a script returned stays usable. */
    void release() {
        for (Class<?> type : loader.getLoadedClasses()) {
            InvokerHelper.removeClass(type);
        }
    }

    private static List<String> functions(Class<?> script) {
        return Arrays.stream(script.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> !isEntryPoint(method))
                .map(Method::getName)
                .distinct()
                .toList();
    }

    private static boolean isEntryPoint(Method method) {
        return method.getName().equals("main") || (method.getName().equals("run") && method.getParameterCount() == 0);
    }
}
