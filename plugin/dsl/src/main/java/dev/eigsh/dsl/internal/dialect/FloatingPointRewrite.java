package dev.eigsh.dsl.internal.dialect;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.assignX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.binX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;

import dev.eigsh.dsl.internal.syntax.ExpressionRewrite;
import dev.eigsh.dsl.linkage.Operands;
import dev.eigsh.dsl.linkage.Positions;
import java.math.BigDecimal;
import java.util.Optional;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ListExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Token;
import org.codehaus.groovy.syntax.Types;

/** Turns decimal literals into doubles, routes {@code /} and {@code **} through {@link Arithmetic}, and marks what only the source shows. */
final class FloatingPointRewrite extends ExpressionRewrite {

    private final Literals literals;

    FloatingPointRewrite(SourceUnit source) {
        super(source);
        this.literals = new Literals(source);
    }

    @Override
    public void visitAnnotations(AnnotatedNode node) {
        // Their values have to stay constant expressions.
    }

    @Override
    protected Expression rewrite(Expression expression) {
        Expression rewritten = withPartsRewritten(expression);
        if (rewritten instanceof ConstantExpression constant) {
            rewritten = literal(constant);
        } else if (rewritten instanceof BinaryExpression binary) {
            rewritten = operation(binary);
            Optional<String> slip = Slips.in((BinaryExpression) expression, literals);
            if (slip.isPresent()) {
                rewritten.setSourcePosition(expression);
                rewritten = callX(
                        ClassHelper.make(Operands.class),
                        "warned",
                        args(rewritten, constX(slip.get()), Slips.site(expression)));
            }
        }
        if (rewritten != expression) {
            rewritten.setSourcePosition(expression);
        }
        return rewritten;
    }

    private Expression literal(ConstantExpression constant) {
        if (constant.getValue() instanceof BigDecimal decimal) {
            String text = literals.textOf(constant);
            if (!text.endsWith("G") && !text.endsWith("g")) {
                double value = decimal.signum() == 0 && text.startsWith("-") ? -0.0 : decimal.doubleValue();
                return new ConstantExpression(value, true);
            }
        } else if (constant.getValue() instanceof Integer value
                && literals.textOf(constant).matches("-?\\d+i")) {
            addError(
                    value + "i is the integer " + value + " in Groovy; write " + value + ".i for the imaginary number.",
                    constant);
        }
        return constant;
    }

    private static Expression operation(BinaryExpression binary) {
        Expression left = binary.getLeftExpression();
        Expression right = binary.getRightExpression();
        Token operator = binary.getOperation();
        return switch (operator.getType()) {
            case Types.DIVIDE -> divide(left, operator, right);
            case Types.POWER -> arithmetic("power", left, right);
            case Types.DIVIDE_EQUAL ->
                isRepeatable(left)
                        ? assignX(left, divide(copy(left), operator, right))
                        : binX(left, operator, arithmetic("widen", right));
            case Types.POWER_EQUAL ->
                isRepeatable(left) ? assignX(left, arithmetic("power", copy(left), right)) : binary;
            case Types.LEFT_SQUARE_BRACKET -> {
                if (right instanceof ListExpression list
                        && !list.isWrapped()
                        && list.getExpressions().size() == 2) {
                    binary.setRightExpression(callX(ClassHelper.make(Positions.class), "of", args(list)));
                }
                yield binary;
            }
            default -> binary;
        };
    }

    private static Expression divide(Expression left, Token at, Expression right) {
        Token slash = Token.newSymbol(Types.DIVIDE, at.getStartLine(), at.getStartColumn());
        return binX(arithmetic("widen", left), slash, right);
    }

    private static Expression arithmetic(String method, Expression... operands) {
        return callX(ClassHelper.make(Arithmetic.class), method, args(operands));
    }

    /** Whether the target of a compound assignment can be evaluated twice without a side effect. */
    private static boolean isRepeatable(Expression target) {
        if (target instanceof PropertyExpression property) {
            return isRepeatable(property.getObjectExpression()) && isRepeatable(property.getProperty());
        }
        if (target instanceof BinaryExpression index && index.getOperation().getType() == Types.LEFT_SQUARE_BRACKET) {
            return isRepeatable(index.getLeftExpression()) && isRepeatable(index.getRightExpression());
        }
        return target instanceof VariableExpression || target instanceof ConstantExpression;
    }

    /** Later phases annotate nodes, so one node must not be both read and assigned. */
    private static Expression copy(Expression expression) {
        return expression instanceof VariableExpression variable
                ? new VariableExpression(variable.getName())
                : expression.transformExpression(FloatingPointRewrite::copy);
    }
}
