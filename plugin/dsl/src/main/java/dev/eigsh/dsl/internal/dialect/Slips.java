package dev.eigsh.dsl.internal.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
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

    /** The factors of a product, if they can be read twice and may all be ints. None for a hash, whose large odd factor is meant to overflow. */
    static List<Expression> factorsThatMayOverflow(BinaryExpression product) {
        List<Expression> factors = new ArrayList<>();
        Expression rest = product;
        for (;
                rest instanceof BinaryExpression binary && is(binary, Types.MULTIPLY);
                rest = binary.getLeftExpression()) {
            factors.add(0, binary.getRightExpression());
        }
        factors.add(0, rest);
        boolean hash = factors.stream().anyMatch(VariableExpression.class::isInstance)
                && factors.stream()
                        .anyMatch(factor -> factor instanceof ConstantExpression constant
                                && constant.getValue() instanceof Integer value
                                && (value < 0 || (value > 10 && value % 2 != 0)));
        return hash || !factors.stream().allMatch(Slips::mayBeInt)
                ? List.of()
                : factors.stream().map(Slips::unplaced).toList();
    }

    private static boolean mayBeInt(Expression factor) {
        if (factor instanceof PropertyExpression property) {
            return property.getObjectExpression() instanceof VariableExpression
                    && !property.isSpreadSafe()
                    && !property.isSafe()
                    && property.getPropertyAsString() != null
                    && property.getPropertyAsString().matches("rows|cols");
        }
        return (factor instanceof ConstantExpression constant && constant.getValue() instanceof Integer)
                || (factor instanceof VariableExpression variable
                        && !variable.isThisExpression()
                        && !variable.isSuperExpression()
                        && (variable.isDynamicTyped()
                                || ClassHelper.getWrapper(variable.getOriginType())
                                        .equals(ClassHelper.Integer_TYPE)));
    }

    /** A second reading, without the place in the source at which a failed assertion would show it again. */
    private static Expression unplaced(Expression factor) {
        if (factor instanceof PropertyExpression property) {
            return new PropertyExpression(unplaced(property.getObjectExpression()), property.getPropertyAsString());
        }
        if (factor instanceof VariableExpression variable) {
            VariableExpression copy = new VariableExpression(variable.getName(), variable.getOriginType());
            copy.setAccessedVariable(variable.getAccessedVariable());
            copy.setInStaticContext(variable.isInStaticContext());
            return copy;
        }
        return factor;
    }

    private static boolean is(Expression expression, int operator) {
        return expression instanceof BinaryExpression binary
                && binary.getOperation().getType() == operator;
    }
}
