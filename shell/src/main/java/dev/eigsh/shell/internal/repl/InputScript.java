package dev.eigsh.shell.internal.repl;

import dev.eigsh.dsl.spi.SharedFunctions;
import dev.eigsh.shell.internal.script.ShellScript;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** The base of an input at the prompt. A function that it does not define itself may come from another input. */
public abstract class InputScript extends ShellScript implements SharedFunctions {
    @Override
    public boolean sharesFunction(String name) {
        return getBinding() instanceof Workspace workspace && workspace.isFunction(name);
    }

    @Override
    public @Nullable Object invokeMethod(String name, @Nullable Object arguments) {
        return getBinding() instanceof Workspace workspace && workspace.isFunction(name)
                ? workspace.call(name, InvokerHelper.asArray(arguments))
                : super.invokeMethod(name, arguments);
    }
}
