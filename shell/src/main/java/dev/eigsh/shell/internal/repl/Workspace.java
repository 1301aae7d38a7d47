package dev.eigsh.shell.internal.repl;

import groovy.lang.Binding;
import groovy.lang.MetaMethod;
import groovy.lang.MissingMethodException;
import groovy.lang.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.codehaus.groovy.runtime.MethodClosure;
import org.jspecify.annotations.Nullable;

/**
 * The variables and functions that all inputs share. The functions are kept apart from the variables: Groovy would
 * answer a call with the wrong arguments by calling the variable of that name, without end.
 */
final class Workspace extends Binding {
    /** The inputs that define each function, the latest first. */
    private final Map<String, List<Script>> functions = new TreeMap<>();

    void define(String function, Script input) {
        removeVariable(function);
        functions.computeIfAbsent(function, name -> new ArrayList<>()).add(0, input);
    }

    /** The functions whose names no variable has taken since. */
    Set<String> functions() {
        Set<String> names = new TreeSet<>(functions.keySet());
        names.removeIf(this::hasVariable);
        return names;
    }

    boolean isFunction(String name) {
        return functions.containsKey(name) && !hasVariable(name);
    }

    /** Calls the latest definition that takes these arguments. */
    @Nullable
    Object call(String function, Object[] arguments) {
        for (Script input : definitions(function)) {
            MetaMethod method = input.getMetaClass().getMetaMethod(function, arguments);
            if (method != null) {
                return input.getMetaClass().invokeMethod(input, function, arguments);
            }
        }
        throw new MissingMethodException(function, definitions(function).get(0).getClass(), arguments);
    }

    /** A function's name alone is a closure, as in {@code list.collect(f)}. */
    @Override
    public @Nullable Object getVariable(String name) {
        return isFunction(name) ? new MethodClosure(definitions(name).get(0), name) : super.getVariable(name);
    }

    private List<Script> definitions(String function) {
        return functions.getOrDefault(function, List.of());
    }
}
