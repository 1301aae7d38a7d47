package dev.eigsh.dsl.internal.dialect;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.classX;

import dev.eigsh.dsl.internal.syntax.ExpressionRewrite;
import dev.eigsh.dsl.linkage.Operands;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.FieldNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.PropertyNode;
import org.codehaus.groovy.ast.expr.ArrayExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.CastExpression;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.GStringExpression;
import org.codehaus.groovy.ast.expr.ListExpression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PostfixExpression;
import org.codehaus.groovy.ast.expr.PrefixExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.RangeExpression;
import org.codehaus.groovy.ast.expr.SpreadExpression;
import org.codehaus.groovy.ast.expr.TernaryExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.UnaryMinusExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;
import org.codehaus.groovy.transform.sc.StaticCompilationVisitor;

/**
 * Passes operands of dynamic code through {@link Operands}, by direct calls that cost next to nothing. The operators stay as
 * they are, and so does statically compiled code, whose types say what an operator means.
 */
final class OperandRewrite extends ExpressionRewrite {
    private static final ClassNode OPERANDS = ClassHelper.make(Operands.class);

    private final ClassNode type;

    OperandRewrite(ClassNode type, SourceUnit source) {
        super(source);
        this.type = type;
    }

    @Override
    public void visitAnnotations(AnnotatedNode node) {
        // Their values have to stay constant expressions.
    }

    @Override
    protected void visitConstructorOrMethod(MethodNode method, boolean isConstructor) {
        if (!StaticCompilationVisitor.isStaticallyCompiled(method)) {
            super.visitConstructorOrMethod(method, isConstructor);
        }
    }

    @Override
    public void visitField(FieldNode field) {
        if (!StaticCompilationVisitor.isStaticallyCompiled(field.getOwner())) {
            super.visitField(field);
        }
    }

    @Override
    public void visitProperty(PropertyNode property) {
        // Its field has the initial value.
    }

    @Override
    protected Expression rewrite(Expression expression) {
        Expression rewritten = withPartsRewritten(expression);
        if (expression.getLineNumber() < 1) {
            return rewritten;
        }
        if (rewritten instanceof BinaryExpression binary) {
            return operation(binary, (BinaryExpression) expression);
        }
        if (rewritten instanceof RangeExpression range && Slips.mayBeMeantEmpty(range)) {
            return through("upTo", range, Slips.site(expression));
        }
        if (rewritten instanceof MethodCallExpression call
                && isFormatting(call)
                && call.getArguments() instanceof TupleExpression given) {
            call.setArguments(args(new SpreadExpression(through("printable", objects(given.getExpressions())))));
        }
        return rewritten;
    }

    /** The operands as they were typed tell more than those that have been rewritten. */
    private Expression operation(BinaryExpression binary, BinaryExpression typed) {
        switch (binary.getOperation().getType()) {
            case Types.COMPARE_EQUAL, Types.COMPARE_NOT_EQUAL -> compare(binary, typed, "equated");
            case Types.COMPARE_LESS_THAN,
                    Types.COMPARE_LESS_THAN_EQUAL,
                    Types.COMPARE_GREATER_THAN,
                    Types.COMPARE_GREATER_THAN_EQUAL -> compare(binary, typed, "ordered");
            case Types.LEFT_SQUARE_BRACKET -> {
                if (mayBeList(typed.getRightExpression()) && mayBeOurs(binary.getLeftExpression())) {
                    binary.setLeftExpression(through("indexed", binary.getLeftExpression()));
                }
            }
            case Types.MULTIPLY -> {
                if (Slips.mayOverflow(typed)
                        && !Stream.of(typed.getLeftExpression(), typed.getRightExpression())
                                .anyMatch(this::isFloating)) {
                    binary.setLeftExpression(through("factor", binary.getLeftExpression(), Slips.site(typed)));
                }
            }
            default -> {}
        }
        return binary;
    }

    private void compare(BinaryExpression binary, BinaryExpression typed, String method) {
        boolean numerical = Stream.of(binary.getLeftExpression(), binary.getRightExpression())
                .noneMatch(side ->
                        side instanceof ConstantExpression constant && !(constant.getValue() instanceof Number));
        if (numerical && mayBeOurs(typed.getLeftExpression())) {
            binary.setLeftExpression(through(method, binary.getLeftExpression()));
        }
        if (numerical && mayBeOurs(typed.getRightExpression())) {
            binary.setRightExpression(through(method, binary.getRightExpression()));
        }
    }

    /** Groovy compares two primitive doubles as Java does, and boxed ones otherwise, so what may be primitive is left alone. */
    private boolean mayBeOurs(Expression operand) {
        boolean special = operand instanceof VariableExpression variable
                && (variable.isThisExpression() || variable.isSuperExpression());
        ClassNode known = knownType(operand);
        return !(special
                || ClassHelper.isPrimitiveType(known)
                || known.isArray()
                || operand instanceof ConstantExpression
                || operand instanceof ClassExpression
                || operand instanceof ListExpression);
    }

    private boolean isFloating(Expression operand) {
        return knownType(operand).equals(ClassHelper.double_TYPE)
                || knownType(operand).equals(ClassHelper.float_TYPE);
    }

    /** The declared type of an expression, as far as dynamic code has one. */
    private ClassNode knownType(Expression operand) {
        if (operand instanceof VariableExpression variable) {
            return variable.getOriginType();
        }
        if (operand instanceof UnaryMinusExpression negated) {
            return knownType(negated.getExpression());
        }
        if (operand instanceof TernaryExpression choice) {
            return ClassHelper.isPrimitiveType(knownType(choice.getFalseExpression()))
                    ? knownType(choice.getTrueExpression())
                    : ClassHelper.OBJECT_TYPE;
        }
        if (operand instanceof PostfixExpression step) {
            return knownType(step.getExpression());
        }
        if (operand instanceof PrefixExpression step) {
            return knownType(step.getExpression());
        }
        if (operand instanceof BinaryExpression binary) {
            ClassNode left = knownType(binary.getLeftExpression());
            ClassNode right = knownType(binary.getRightExpression());
            if (binary.getOperation().getType() == Types.LEFT_SQUARE_BRACKET) {
                return left.isArray() ? left.getComponentType() : ClassHelper.OBJECT_TYPE;
            }
            return ClassHelper.isPrimitiveType(left) && ClassHelper.isPrimitiveType(right)
                    ? (right.equals(ClassHelper.double_TYPE) ? right : left)
                    : ClassHelper.OBJECT_TYPE;
        }
        if (operand instanceof PropertyExpression property
                && property.getObjectExpression().getText().equals("this")
                && type.getField(property.getPropertyAsString()) != null) {
            return type.getField(property.getPropertyAsString()).getOriginType();
        }
        return operand instanceof CastExpression || operand instanceof ConstantExpression
                ? operand.getType()
                : ClassHelper.OBJECT_TYPE;
    }

    /** A list that is written out is either several indices, or has been marked as one. */
    private boolean mayBeList(Expression index) {
        return mayBeOurs(index)
                && !(index instanceof RangeExpression
                        || index instanceof SpreadExpression
                        || index instanceof MapExpression
                        || index instanceof GStringExpression);
    }

    private static boolean isFormatting(MethodCallExpression call) {
        String name = call.getMethodAsString();
        boolean ofString = call.getObjectExpression() instanceof ClassExpression type
                && type.getType().equals(ClassHelper.STRING_TYPE);
        return ("printf".equals(name) || "sprintf".equals(name) || (ofString && "format".equals(name)))
                && call.getArguments() instanceof TupleExpression given
                && given.getExpressions().size() > 1
                && given.getExpressions().stream()
                        .noneMatch(
                                argument -> argument instanceof SpreadExpression || argument instanceof CastExpression);
    }

    private static Expression objects(List<Expression> elements) {
        return new ArrayExpression(ClassHelper.OBJECT_TYPE, elements);
    }

    private static Expression through(String method, Expression... arguments) {
        MethodCallExpression call = callX(classX(OPERANDS), method, args(arguments));
        call.setImplicitThis(false);
        call.setMethodTarget(OPERANDS.getDeclaredMethods(method).get(0));
        return call;
    }
}
