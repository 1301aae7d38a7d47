package dev.eigsh.dsl.internal.names;

import dev.eigsh.dsl.internal.building.SparseAssembly;
import dev.eigsh.dsl.internal.syntax.ExpressionRewrite;
import dev.eigsh.dsl.linkage.AnyStorage;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.GroovyCodeVisitor;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ExpressionTransformer;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCall;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.transform.stc.StaticTypeCheckingVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Sends the calls whose result may be sparse to {@link AnyStorage}, unless a type checker comes by. Release 1.0.0 typed
 * {@code load} to give a dense matrix, and no overload can differ from it in its result alone.
 */
final class StorageRewrite extends ExpressionRewrite {

    private StorageRewrite(SourceUnit source) {
        super(source);
    }

    /** A class without such a call is left untouched. */
    static void apply(ClassNode type, SourceUnit source) {
        boolean[] found = {false};
        new ClassCodeVisitorSupport() {
            @Override
            protected SourceUnit getSourceUnit() {
                return source;
            }

            @Override
            public void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
                found[0] |= functionsOf(call) != null;
                super.visitStaticMethodCallExpression(call);
            }

            @Override
            public void visitMethodCallExpression(MethodCallExpression call) {
                found[0] |= functionsOf(call) != null;
                super.visitMethodCallExpression(call);
            }
        }.visitClass(type);
        if (found[0]) {
            new StorageRewrite(source).visitClass(type);
        }
    }

    /** The class {@code Eigsh}, if this is one of those calls on it. */
    private static @Nullable ClassNode functionsOf(MethodCall call) {
        ClassNode owner = call instanceof StaticMethodCallExpression imported
                ? imported.getOwnerType()
                : call.getReceiver() instanceof ClassExpression named ? named.getType() : null;
        String name = String.valueOf(call.getMethodAsString());
        boolean withOptions = call.getArguments() instanceof TupleExpression given
                && given.getExpressions().size() == 2;
        return owner != null
                        && owner.getName().equals(GiveWayTransformation.FUNCTIONS)
                        && (name.equals("load") ? withOptions : SparseAssembly.NAMES.contains(name))
                ? owner
                : null;
    }

    @Override
    protected Expression rewrite(Expression expression) {
        Expression rewritten = withPartsRewritten(expression);
        if (rewritten instanceof MethodCall call) {
            ClassNode functions = functionsOf(call);
            return functions == null
                    ? rewritten
                    : new WideCall(functions, call.getMethodAsString(), call.getArguments(), expression);
        }
        return rewritten;
    }

    private static final class WideCall extends MethodCallExpression {

        private final ClassNode functions;
        private boolean settled;

        WideCall(ClassNode functions, String name, Expression arguments, Expression original) {
            super(new ClassExpression(ClassHelper.make(AnyStorage.class)), name, arguments);
            this.functions = functions;
            setImplicitThis(false);
            setSourcePosition(original);
        }

        @Override
        public Expression transformExpression(ExpressionTransformer transformer) {
            return settled
                    ? super.transformExpression(transformer)
                    : new WideCall(functions, getMethodAsString(), transformer.transform(getArguments()), this);
        }

        @Override
        public void visit(GroovyCodeVisitor visitor) {
            if (!settled && visitor instanceof StaticTypeCheckingVisitor) {
                settled = true;
                if (asksForSparse()) {
                    setMethod(new ConstantExpression("loadSparse"));
                } else {
                    setObjectExpression(new ClassExpression(functions));
                }
            }
            super.visit(visitor);
        }

        private boolean asksForSparse() {
            return getMethodAsString().equals("load")
                    && ((TupleExpression) getArguments()).getExpression(0) instanceof MapExpression options
                    && options.getMapEntryExpressions().stream()
                            .anyMatch(
                                    entry -> entry.getKeyExpression().getText().equals("sparse")
                                            && entry.getValueExpression() instanceof ConstantExpression value
                                            && value.isTrueExpression());
        }
    }
}
