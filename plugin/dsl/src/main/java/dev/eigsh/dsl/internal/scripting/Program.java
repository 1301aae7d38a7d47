package dev.eigsh.dsl.internal.scripting;

import dev.eigsh.dsl.Dialect;
import dev.eigsh.dsl.Eigsh;
import dev.eigsh.dsl.spi.FunctionCalls;
import groovy.lang.GroovyClassLoader;
import groovy.lang.Script;
import java.lang.ref.Cleaner;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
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
        Set<String> stored = storedFunctions(context);
        configuration.addCompilationCustomizers(new CompilationCustomizer(CompilePhase.CONVERSION) {
            @Override
            public void call(SourceUnit source, GeneratorContext generator, ClassNode type) {
                if (type.isScript() && !stored.isEmpty()) {
                    new FunctionCalls(source, Eigsh.class, stored).redirect(source.getAST());
                }
            }
        });
        configuration.setScriptBaseClass(HostedScript.class.getName());
        try {
            return new Program(engine, new GroovyClassLoader(parent, configuration), code);
        } catch (CompilationFailedException e) {
            throw Failures.ofCompilation(e, context);
        }
    }

    /** The built-in names that earlier scripts have given to functions of their own. */
    private static Set<String> storedFunctions(ScriptContext context) {
        return Arrays.stream(Eigsh.class.getDeclaredMethods())
                .map(Method::getName)
                .distinct()
                .filter(name -> context.getAttribute(name) instanceof StoredFunction)
                .collect(Collectors.toSet());
    }

    /** A class of its own, so that only a host that keeps compiled scripts gets its thread. */
    private static final class Discarded {
        /** The JDK caches a class's properties for each thread group, so the thread has to be in the host's. */
        static final Cleaner CLEANER = Cleaner.create(work -> {
            Thread thread = new Thread(work, "eigsh-script-cleaner");
            thread.setContextClassLoader(null);
            return thread;
        });
    }

    /** Has {@link #release} done when the host no longer refers to this. */
    Program releasedWhenDiscarded() {
        GroovyClassLoader classes = loader;
        Discarded.CLEANER.register(this, () -> release(classes));
        return this;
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
                context.setAttribute(name, new StoredFunction(script, name), ScriptContext.ENGINE_SCOPE);
            }
            return script.run();
        });
    }

    /** Drops the caches that would hold the classes until memory runs short. What a script returned stays usable. */
    void release() {
        release(loader);
    }

    private static void release(GroovyClassLoader loader) {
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
