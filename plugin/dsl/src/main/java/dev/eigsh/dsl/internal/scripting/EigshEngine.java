package dev.eigsh.dsl.internal.scripting;

import groovy.lang.Closure;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Collections;
import java.util.HashMap;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the dialect. All that outlives an evaluation is in the bindings, so the engine has nothing to lock or leak.
 * Groovy's own engine would keep every script's class, and reports no lines.
 */
final class EigshEngine extends AbstractScriptEngine implements Compilable, Invocable {
    private final ScriptEngineFactory factory;
    private final ClassLoader hostClasses = hostClasses();

    EigshEngine(ScriptEngineFactory factory) {
        super(synchronizedBindings());
        this.factory = factory;
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public Bindings createBindings() {
        return synchronizedBindings();
    }

    @Override
    public @Nullable Object eval(String code, ScriptContext context) throws ScriptException {
        Program program = Program.compile(this, code, hostClasses, context);
        try {
            return program.eval(context);
        } finally {
            program.release();
        }
    }

    @Override
    public @Nullable Object eval(Reader code, ScriptContext context) throws ScriptException {
        return eval(read(code), context);
    }

    @Override
    public CompiledScript compile(String code) throws ScriptException {
        return Program.compile(this, code, hostClasses, context);
    }

    @Override
    public CompiledScript compile(Reader code) throws ScriptException {
        return compile(read(code));
    }

    @Override
    public @Nullable Object invokeFunction(String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        if (!(context.getAttribute(name) instanceof Closure<?> function)) {
            throw new NoSuchMethodException("No script has defined a function '" + name + "'.");
        }
        return Evaluation.run(context, Program.UNIT, () -> function.call(arguments));
    }

    @Override
    public @Nullable Object invokeMethod(@Nullable Object receiver, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        if (receiver == null) {
            throw new IllegalArgumentException("The receiver of '" + name + "' is null.");
        }
        if (!responds(receiver, name)) {
            throw new NoSuchMethodException(receiver.getClass().getName() + " has no method '" + name + "'.");
        }
        return Evaluation.run(context, Program.UNIT, () -> InvokerHelper.invokeMethod(receiver, name, arguments));
    }

    @Override
    public <T> @Nullable T getInterface(Class<T> type) {
        return Implementation.of(type, name -> context.getAttribute(name) instanceof Closure, this::invokeFunction);
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Object receiver, Class<T> type) {
        if (receiver == null) {
            throw new IllegalArgumentException("The object that should implement the interface is null.");
        }
        return Implementation.of(
                type, name -> responds(receiver, name), (name, arguments) -> invokeMethod(receiver, name, arguments));
    }

    private static boolean responds(Object receiver, String name) {
        return !InvokerHelper.getMetaClass(receiver).respondsTo(receiver, name).isEmpty();
    }

    private static Bindings synchronizedBindings() {
        return new SimpleBindings(Collections.synchronizedMap(new HashMap<>()));
    }

    /** The context class loader, which knows the host's classes, provided that it shares this engine's. */
    private static ClassLoader hostClasses() {
        ClassLoader own = EigshEngine.class.getClassLoader();
        ClassLoader host = Thread.currentThread().getContextClassLoader();
        try {
            return Class.forName(HostedScript.class.getName(), false, host) == HostedScript.class ? host : own;
        } catch (ClassNotFoundException e) {
            return own;
        }
    }

    private static String read(Reader code) throws ScriptException {
        try {
            StringWriter text = new StringWriter();
            code.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new ScriptException(e);
        }
    }
}
