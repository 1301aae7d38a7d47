package dev.eigsh.dsl.linkage;

import dev.eigsh.dsl.Eigsh;
import dev.eigsh.dsl.internal.building.SparseAssembly;
import groovy.lang.GroovyInterceptable;
import groovy.lang.GroovyObjectSupport;
import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.ScriptBytecodeAdapter;
import org.jspecify.annotations.Nullable;

/** Chooses between a function of {@link Eigsh} and a program's own. The compiler writes the calls of this class. */
public final class Receivers {
    private Receivers() {}

    /** The receiver for a call of this name from the scope: an object, a closure, or in static code a class. */
    public static Object of(Object scope, String name) {
        return Scopes.mayAnswer(scope, name) ? new ScopeFirst(scope) : functions(name);
    }

    private static Class<?> functions(String name) {
        return SparseAssembly.NAMES.contains(name) ? AnyStorage.class : Eigsh.class;
    }

    /** The same for reading a constant. */
    public static Object ofConstant(Object scope, String name) {
        return Scopes.holds(scope, name) ? scope : Eigsh.class;
    }

    /** Only the call itself shows whether a builder or a {@code methodMissing} takes it. */
    private static final class ScopeFirst extends GroovyObjectSupport implements GroovyInterceptable {
        private final Object scope;

        ScopeFirst(Object scope) {
            this.scope = scope;
        }

        @Override
        public @Nullable Object invokeMethod(String name, Object arguments) {
            try {
                return InvokerHelper.invokeMethod(scope, name, arguments);
            } catch (GroovyRuntimeException failure) {
                // What a methodMissing throws arrives wrapped.
                if (!(ScriptBytecodeAdapter.unwrap(failure) instanceof MissingMethodException missing
                        && name.equals(missing.getMethod()))) {
                    throw failure;
                }
                return InvokerHelper.invokeStaticMethod(functions(name), name, arguments);
            }
        }
    }
}
