package dev.eigsh.dsl.internal.dialect;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.RangeExpression;
import org.codehaus.groovy.ast.expr.UnaryMinusExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.syntax.Types;

/** Recognizes code that means one thing to Groovy, and most likely another to a numerical user. */
final class Slips {
    /** The parser's note on an expression that stood in parentheses. */
    private static final String PARENTHESES = "_INSIDE_PARENTHESES_LEVEL";

    private Slips() {}

    /** The warning for this operation as it was typed, if it deserves one. */
    static Optional<String> in(BinaryExpression binary, Literals literals) {
        Expression left = binary.getLeftExpression();
        if (is(binary, Types.POWER) && is(left, Types.POWER) && left.getNodeMetaData(PARENTHESES) == null) {
            return Optional.of(
                    "Groovy reads a ** b ** c as (a ** b) ** c; write the parentheses, and for a tower a ** (b ** c).");
        }
        if (is(binary, Types.BITWISE_XOR)) {
            long base = decimal(left, literals);
            long exponent = decimal(binary.getRightExpression(), literals);
            // Masks such as x ^ 1, x ^ 0x2 and x ^ (1 << k) are left alone.
            if (base == 2 || base == 10 || exponent == 2 || (base > 1 && exponent > 1)) {
                return Optional.of(
                        "In Groovy ^ is exclusive or; for a power write **, and for a mask a hexadecimal number such as 0x2.");
            }
        }
        return Optional.empty();
    }

    private static long decimal(Expression operand, Literals literals) {
        return operand instanceof ConstantExpression constant
                        && constant.getValue() instanceof Number number
                        && literals.textOf(constant).matches("[1-9]\\d*[lL]?")
                ? number.longValue()
                : 0;
    }

    /** As {@code 0..k-1}; but not {@code -k-1}, which counts from the end, nor {@code k..k-1}, which is meant to run backward. */
    static boolean mayBeMeantEmpty(RangeExpression range) {
        return range.isInclusive()
                && range.getTo() instanceof BinaryExpression end
                && is(end, Types.MINUS)
                && !(end.getLeftExpression() instanceof UnaryMinusExpression)
                && !end.getLeftExpression().getText().equals(range.getFrom().getText())
                && !(range.getFrom() instanceof BinaryExpression start
                        && is(start, Types.MINUS)
                        && start.getLeftExpression()
                                .getText()
                                .equals(end.getLeftExpression().getText()));
    }

    /** Not with a written factor that is no int, nor with a small one, nor with a large odd one, by which a hash is meant to overflow. */
    static boolean mayOverflow(BinaryExpression product) {
        Expression left = product.getLeftExpression();
        Expression right = product.getRightExpression();
        boolean written = left instanceof ConstantExpression && right instanceof ConstantExpression;
        return Stream.of(left, right)
                .allMatch(factor -> factor instanceof ConstantExpression constant
                        ? constant.getValue() instanceof Integer value && (written || (value >= 1000 && value % 2 == 0))
                        : !(factor instanceof VariableExpression variable)
                                || variable.isDynamicTyped()
                                || ClassHelper.getWrapper(variable.getOriginType())
                                        .equals(ClassHelper.Integer_TYPE));
    }

    /** A number that tells this place in the code from others. */
    static Expression site(Expression at) {
        return new ConstantExpression(Objects.hash(at.getText(), at.getLineNumber(), at.getColumnNumber()), true);
    }

    private static boolean is(Expression expression, int operator) {
        return expression instanceof BinaryExpression binary
                && binary.getOperation().getType() == operator;
    }
}
