package dev.eigsh.dsl.internal.names;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.classX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.varX;

import dev.eigsh.dsl.linkage.Receivers;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.GroovyCodeVisitor;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ExpressionTransformer;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.transform.stc.StaticTypeCheckingVisitor;

/** {@code Receivers.ofConstant(scope, 'NAME').NAME}, which settles for a type checker as {@link OpenCall} does. */
final class OpenConstant extends PropertyExpression {
    private final ClassNode constants;
    private boolean settled;

    OpenConstant(PropertyExpression captured, Expression scope) {
        this(
                callX(
                        ClassHelper.make(Receivers.class),
                        "ofConstant",
                        args(scope, constX(captured.getPropertyAsString()))),
                captured.getPropertyAsString(),
                captured.getObjectExpression().getType());
    }

    private OpenConstant(Expression receiver, String name, ClassNode constants) {
        super(receiver, name);
        this.constants = constants;
    }

    @Override
    public Expression transformExpression(ExpressionTransformer transformer) {
        if (settled) {
            return super.transformExpression(transformer);
        }
        Expression copy =
                new OpenConstant(transformer.transform(getObjectExpression()), getPropertyAsString(), constants);
        copy.setSourcePosition(this);
        copy.copyNodeMetaData(this);
        return copy;
    }

    @Override
    public void visit(GroovyCodeVisitor visitor) {
        if (!settled && visitor instanceof StaticTypeCheckingVisitor checker) {
            String name = getPropertyAsString();
            boolean own = OpenCall.delegates(checker.getTypeCheckingContext()).stream()
                    .anyMatch(delegate ->
                            delegate.getField(name) != null || delegate.getGetterMethod("get" + name) != null);
            setObjectExpression(own ? varX("this") : classX(constants));
            setImplicitThis(own);
            settled = true;
        }
        super.visit(visitor);
    }
}
