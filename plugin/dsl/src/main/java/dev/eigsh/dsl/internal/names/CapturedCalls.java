package dev.eigsh.dsl.internal.names;

import static dev.eigsh.dsl.internal.names.GiveWayTransformation.FUNCTIONS;

import dev.eigsh.dsl.spi.GivesWay;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.FieldNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.tools.ClosureUtils;
import org.codehaus.groovy.control.SourceUnit;

/** Finds what the star import has bound to a function or a constant that gives way. A class without any is left untouched. */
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
        return call.getOwnerType().getName().equals(FUNCTIONS)
                && givesWay(call)
                && !isImportedByName(call.getMethod(), source);
    }

    /** A released name gives way only with a number of arguments that it did not take then. */
    private static boolean givesWay(StaticMethodCallExpression call) {
        int count = call.getArguments() instanceof TupleExpression given
                ? given.getExpressions().size()
                : 1;
        boolean marked = false;
        for (MethodNode function : call.getOwnerType().getDeclaredMethods(call.getMethod())) {
            if (isMarked(function)) {
                marked = true;
            } else if (function.getParameters().length == count) {
                return false;
            }
        }
        return marked;
    }

    /** A bare name that the import has bound to a constant that gives way. Its parts all have the place of that name. */
    static boolean includes(PropertyExpression read, SourceUnit source) {
        if (!(read.getObjectExpression() instanceof ClassExpression owner)
                || !owner.getType().getName().equals(FUNCTIONS)
                || read.getProperty().getColumnNumber() != read.getColumnNumber()
                || read.getProperty().getLineNumber() != read.getLineNumber()) {
            return false;
        }
        FieldNode constant = owner.getType().getDeclaredField(read.getPropertyAsString());
        return constant != null && isMarked(constant) && !isImportedByName(constant.getName(), source);
    }

    private static boolean isMarked(AnnotatedNode member) {
        return member.getAnnotations().stream()
                .anyMatch(annotation -> annotation.getClassNode().getName().equals(GivesWay.class.getName()));
    }

    /** Such a program has asked for the function. */
    private static boolean isImportedByName(String name, SourceUnit source) {
        return source.getAST().getStaticImports().values().stream()
                .anyMatch(named -> FUNCTIONS.equals(named.getClassName()) && name.equals(named.getFieldName()));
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

    @Override
    public void visitPropertyExpression(PropertyExpression read) {
        found = found || includes(read, source);
        super.visitPropertyExpression(read);
    }
}
