package dev.eigsh.dsl.internal.names;

import static dev.eigsh.dsl.internal.names.GiveWayTransformation.FUNCTIONS;

import dev.eigsh.dsl.spi.GivesWay;
import org.codehaus.groovy.ast.AnnotationNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.tools.ClosureUtils;
import org.codehaus.groovy.control.SourceUnit;

/** Finds the calls that the star import has bound to a function that gives way. A class without any is left untouched. */
final class CapturedCalls extends ClassCodeVisitorSupport {
    private final SourceUnit source;
    private boolean found;

    private CapturedCalls(SourceUnit source) {
        this.source = source;
    }

    static boolean occurIn(ClassNode type, SourceUnit source) {
        CapturedCalls search = new CapturedCalls(source);
        search.visitClass(type);
        return search.found;
    }

    static boolean includes(StaticMethodCallExpression call, SourceUnit source) {
        return call.getOwnerType().getName().equals(FUNCTIONS) && givesWay(call) && !isImportedByName(call, source);
    }

    private static boolean givesWay(StaticMethodCallExpression call) {
        for (MethodNode function : call.getOwnerType().getDeclaredMethods(call.getMethod())) {
            for (AnnotationNode annotation : function.getAnnotations()) {
                if (annotation.getClassNode().getName().equals(GivesWay.class.getName())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Such a program has asked for the function. */
    private static boolean isImportedByName(StaticMethodCallExpression call, SourceUnit source) {
        return source.getAST().getStaticImports().values().stream()
                .anyMatch(named -> FUNCTIONS.equals(named.getClassName())
                        && call.getMethod().equals(named.getFieldName()));
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    /** Groovy 4 passes over the defaults of the parameters. */
    @Override
    public void visitClosureExpression(ClosureExpression closure) {
        for (Parameter parameter : ClosureUtils.getParametersSafe(closure)) {
            if (parameter.hasInitialExpression()) {
                parameter.getInitialExpression().visit(this);
            }
        }
        super.visitClosureExpression(closure);
    }

    @Override
    public void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
        found = found || includes(call, source);
        super.visitStaticMethodCallExpression(call);
    }
}
