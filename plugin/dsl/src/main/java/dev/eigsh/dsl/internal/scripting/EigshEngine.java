package dev.eigsh.dsl.internal.scripting;

import groovy.lang.Closure;
import groovy.lang.MissingMethodException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
        return Program.compile(this, code, hostClasses, context).releasedWhenDiscarded();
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
        return invoke(name, () -> function.call(orNone(arguments)));
    }

    @Override
    public @Nullable Object invokeMethod(@Nullable Object receiver, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        if (receiver == null) {
            throw new IllegalArgumentException("The receiver of '" + name + "' is null.");
        }
        Objects.requireNonNull(name, "The name of the method is null.");
        return invoke(name, () -> InvokerHelper.invokeMethod(receiver, name, orNone(arguments)));
    }

    private static Object[] orNone(Object @Nullable [] arguments) {
        return arguments == null ? new Object[0] : arguments;
    }

    /** A method that is missing before any script code has run is the host's mistake, and not the script's. */
    private @Nullable Object invoke(String name, Callable<@Nullable Object> call)
            throws ScriptException, NoSuchMethodException {
        try {
            return Evaluation.run(context, Program.UNIT, call);
        } catch (ScriptException failure) {
            if (failure.getCause() instanceof MissingMethodException missing
                    && List.of(name, "call", "doCall").contains(missing.getMethod())
                    && !Evaluation.isInScript(missing)) {
                throw (NoSuchMethodException) new NoSuchMethodException("There is no '" + name + "' for "
                                + Arrays.stream(missing.getArguments())
                                        .map(argument -> argument == null
                                                ? "null"
                                                : argument.getClass().getSimpleName())
                                        .collect(Collectors.joining(", ", "the arguments (", ").")))
                        .initCause(missing);
            }
            throw failure;
        }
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
