package dev.eigsh.dsl.internal.value;

import groovy.transform.stc.ClosureSignatureHint;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.CodeVisitorSupport;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.UnaryMinusExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.tools.ClosureUtils;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.SourceUnit;

/**
 * Tells the type checker that the entry given to a closure is a Double, if the closure computes with it. Any other closure
 * keeps the type that it declares, or Object, so code that casts the entries of a complex matrix still compiles.
 */
public final class EntryHint extends ClosureSignatureHint {

    @Override
    public List<ClassNode[]> getClosureSignatures(
            MethodNode method, SourceUnit source, CompilationUnit unit, String[] options, ASTNode usage) {
        Parameter[] parameters = usage instanceof ClosureExpression closure
                ? ClosureUtils.getParametersSafe(closure)
                : Parameter.EMPTY_ARRAY;
        ClassNode[] types = new ClassNode[Math.max(1, parameters.length)];
        Arrays.setAll(
                types,
                k -> k < parameters.length && !parameters[k].isDynamicTyped()
                        ? ClassHelper.getWrapper(parameters[k].getOriginType())
                        : computesWith(usage, k < parameters.length ? parameters[k].getName() : "it")
                                ? ClassHelper.Double_TYPE
                                : ClassHelper.OBJECT_TYPE);
        return List.<ClassNode[]>of(types);
    }

    /** Whether the name stands where an Object would not compile: in arithmetic, in a comparison, or in a call of Math. */
    private static boolean computesWith(ASTNode usage, String name) {
        Predicate<Expression> isEntry = operand -> operand instanceof VariableExpression variable
                && variable.getName().equals(name);
        boolean[] found = {false};
        usage.visit(new CodeVisitorSupport() {
            @Override
            public void visitBinaryExpression(BinaryExpression binary) {
                boolean afterNumber = binary.getLeftExpression() instanceof ConstantExpression constant
                        && constant.getValue() instanceof Number;
                found[0] |= binary.getOperation().getText().matches("[-+*/%]|\\*\\*|[<>]=?")
                        && (isEntry.test(binary.getLeftExpression())
                                || (afterNumber && isEntry.test(binary.getRightExpression())));
                super.visitBinaryExpression(binary);
            }

            @Override
            public void visitUnaryMinusExpression(UnaryMinusExpression negation) {
                found[0] |= isEntry.test(negation.getExpression());
                super.visitUnaryMinusExpression(negation);
            }

            @Override
            public void visitMethodCallExpression(MethodCallExpression call) {
                found[0] |= call.getObjectExpression().getText().equals(Math.class.getName())
                        && call.getArguments() instanceof TupleExpression arguments
                        && arguments.getExpressions().stream().anyMatch(isEntry);
                super.visitMethodCallExpression(call);
            }
        });
        return found[0];
    }
}
