package dev.eigsh.dsl.internal.scripting;

import groovy.lang.Binding;
import groovy.lang.MissingPropertyException;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** A script's variables: read from every scope of the context, and written to its engine scope. */
final class ContextBinding extends Binding {
    private static final String CONTEXT = "context";

    private final ScriptContext context;

    ContextBinding(ScriptContext context) {
        super(context.getBindings(ScriptContext.ENGINE_SCOPE));
        this.context = context;
    }

    ScriptContext context() {
        return context;
    }

    @Override
    public @Nullable Object getVariable(String name) {
        int scope = context.getAttributesScope(name);
        if (scope != -1) {
            return context.getAttribute(name, scope);
        }
        if (name.equals(CONTEXT)) {
            return context;
        }
        throw new MissingPropertyException(name, Binding.class);
    }

    @Override
    public boolean hasVariable(String name) {
        return context.getAttributesScope(name) != -1 || name.equals(CONTEXT);
    }
}
