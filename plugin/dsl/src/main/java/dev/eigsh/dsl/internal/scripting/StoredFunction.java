package dev.eigsh.dsl.internal.scripting;

import groovy.lang.Closure;
import groovy.lang.MetaClass;
import groovy.lang.MissingMethodException;
import groovy.lang.Script;
import java.util.List;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/** A function that a script has defined, as it is kept in the engine scope for later scripts and for the host. */
final class StoredFunction extends Closure<Object> {

    private static final long serialVersionUID = 1L;

    private final String name;

    StoredFunction(Script script, String name) {
        super(script);
        this.name = name;
        // Groovy's collection methods ask a closure how many arguments it takes.
        MethodClosure model = new MethodClosure(script, name);
        parameterTypes = model.getParameterTypes();
        maximumNumberOfParameters = model.getMaximumNumberOfParameters();
    }

    /** A script that lacks a method calls the variable of that name, which is this. So a wrong call has to end here. */
    public @Nullable Object doCall(@Nullable Object @Nullable ... given) {
        @Nullable Object[] arguments = given == null ? new Object[] {null} : given;
        MetaClass methods = ((Script) getOwner()).getMetaClass();
        if (methods.getMetaMethod(name, arguments) == null
                && arguments.length == 1
                && arguments[0] instanceof List<?> list) {
            arguments = list.toArray();
        }
        if (methods.getMetaMethod(name, arguments) == null) {
            throw new MissingMethodException(name, getOwner().getClass(), given);
        }
        return methods.invokeMethod(getOwner(), name, arguments);
    }
}
