package dev.eigsh.dsl.internal.names;

import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.classX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.propX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.varX;

import dev.eigsh.dsl.internal.syntax.ExpressionRewrite;
import groovyjarjarasm.asm.MethodVisitor;
import groovyjarjarasm.asm.Opcodes;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.DynamicVariable;
import org.codehaus.groovy.ast.FieldNode;
import org.codehaus.groovy.ast.ImportNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.PropertyNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstructorCallExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PostfixExpression;
import org.codehaus.groovy.ast.expr.PrefixExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.classgen.BytecodeExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;
import org.codehaus.groovy.transform.trait.Traits;
import org.jspecify.annotations.Nullable;

/** Hands each captured call or constant in a class to another static import, or else leaves its receiver open. */
final class GiveWayRewrite extends ExpressionRewrite {
    private final ClassNode type;

    /** What {@code this} is in the code being visited; null in static code. */
    private @Nullable Expression self = varX("this");

    private int closureDepth;
    private final Set<Expression> assigned = Collections.newSetFromMap(new IdentityHashMap<>());

    GiveWayRewrite(ClassNode type, SourceUnit source) {
        super(source);
        this.type = type;
    }

    @Override
    protected void visitConstructorOrMethod(MethodNode method, boolean isConstructor) {
        withSelf(selfOf(method), () -> super.visitConstructorOrMethod(method, isConstructor));
    }

    @Override
    public void visitField(FieldNode field) {
        withSelf(field.isStatic() ? null : self, () -> super.visitField(field));
    }

    @Override
    public void visitProperty(PropertyNode property) {
        withSelf(property.isStatic() ? null : self, () -> super.visitProperty(property));
    }

    @Override
    protected void enter(ClosureExpression closure) {
        closureDepth++;
        super.enter(closure);
        closureDepth--;
    }

    @Override
    protected Expression rewrite(Expression expression) {
        if (expression instanceof PropertyExpression read && CapturedCalls.includes(read, source)) {
            Expression released = released(read);
            released.setSourcePosition(read);
            return released;
        }
        noteAssigned(expression);
        Expression outer = self;
        if (expression instanceof ConstructorCallExpression call && call.isSpecialCall()) {
            self = null; // the arguments of this(...) and super(...) come before the object
        }
        Expression rewritten = withPartsRewritten(expression);
        self = outer;
        if (rewritten instanceof StaticMethodCallExpression call && CapturedCalls.includes(call, source)) {
            rewritten = released(call);
            rewritten.setSourcePosition(expression);
        }
        return rewritten;
    }

    private Expression released(StaticMethodCallExpression call) {
        String name = call.getMethod();
        for (ImportNode star : source.getAST().getStaticStarImports().values()) {
            ClassNode other = star.getType();
            if (other.equals(call.getOwnerType())) {
                continue;
            }
            if (other.hasPossibleStaticMethod(name, call.getArguments())) {
                return callX(other, name, call.getArguments());
            }
            FieldNode field = other.getField(name);
            if (field != null && field.isStatic() && Members.mayHoldFunction(field)) {
                MethodCallExpression callOfField = callX(propX(classX(other), name), "call", call.getArguments());
                callOfField.setImplicitThis(false);
                return callOfField;
            }
        }
        Members members = new Members(type, self == null ? Members.Reach.STATIC : Members.Reach.ALL);
        OpenCall open = new OpenCall(call, scope(), members);
        if (members.include(name)) {
            open.leaveToProgram();
        }
        return open;
    }

    private void noteAssigned(Expression expression) {
        if (expression instanceof BinaryExpression binary
                && Types.isAssignment(binary.getOperation().getType())) {
            assigned.addAll(
                    binary.getLeftExpression() instanceof TupleExpression several
                            ? several.getExpressions()
                            : List.of(binary.getLeftExpression()));
        } else if (expression instanceof PostfixExpression step) {
            assigned.add(step.getExpression());
        } else if (expression instanceof PrefixExpression step) {
            assigned.add(step.getExpression());
        }
    }

    /** What is assigned to can only be the program's own. */
    private Expression released(PropertyExpression read) {
        String name = read.getPropertyAsString();
        for (ImportNode star : source.getAST().getStaticStarImports().values()) {
            FieldNode field = star.getType().getField(name);
            if (field != null
                    && field.isStatic()
                    && !star.getType().equals(read.getObjectExpression().getType())) {
                return propX(classX(star.getType()), name);
            }
        }
        if (assigned.contains(read)) {
            VariableExpression variable = new VariableExpression(name);
            variable.setAccessedVariable(new DynamicVariable(name, self == null));
            return variable;
        }
        return new OpenConstant(read, scope());
    }

    private Expression scope() {
        if (closureDepth > 0) {
            return new RunningClosure();
        }
        return self == null ? classX(type) : self;
    }

    /** By now a trait's methods are static, and get the object as their first argument. */
    private static @Nullable Expression selfOf(MethodNode method) {
        Parameter[] parameters = method.getParameters();
        if (parameters.length > 0 && parameters[0].getName().equals(Traits.THIS_OBJECT)) {
            return varX(parameters[0]);
        }
        return method.isStatic() ? null : varX("this");
    }

    private void withSelf(@Nullable Expression inner, Runnable visit) {
        Expression outer = self;
        self = inner;
        visit.run();
        self = outer;
    }

    /** Groovy has no word for it: in a closure, {@code this} is the enclosing object. */
    private static final class RunningClosure extends BytecodeExpression {
        RunningClosure() {
            super(ClassHelper.OBJECT_TYPE);
        }

        @Override
        public void visit(MethodVisitor code) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
        }
    }
}
