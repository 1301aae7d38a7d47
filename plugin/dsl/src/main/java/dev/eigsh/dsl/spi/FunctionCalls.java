package dev.eigsh.dsl.spi;

import static org.codehaus.groovy.ast.tools.GeneralUtils.callThisX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.control.SourceUnit;

/** Lets a function from an earlier input, such as the user's own {@code givens}, hide the language's, as in a script. */
public final class FunctionCalls extends ClassCodeVisitorSupport {
    private final SourceUnit source;
    private final Set<String> hiding;

    public FunctionCalls(SourceUnit source, Class<?> functions, Set<String> earlierFunctions) {
        this.source = source;
        this.hiding = Arrays.stream(functions.getDeclaredMethods())
                .filter(function -> earlierFunctions.contains(function.getName()))
                .filter(function -> !function.isAnnotationPresent(GivesWay.class)) // those hide themselves
                .map(Method::getName)
                .collect(Collectors.toSet());
    }

    public void redirect(ModuleNode module) {
        module.getStatementBlock().visit(this);
        module.getMethods().stream().filter(method -> !method.isStatic()).forEach(this::visitMethod);
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        super.visitMethodCallExpression(call);
        String name = call.getMethodAsString();
        if (call.isImplicitThis() && hiding.contains(name)) {
            call.setObjectExpression(callThisX("getProperty", constX(name)));
            call.setMethod(constX("call"));
            call.setImplicitThis(false);
        }
    }
}
