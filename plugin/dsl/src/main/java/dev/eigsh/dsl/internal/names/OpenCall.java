package dev.eigsh.dsl.internal.names;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.classX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.varX;

import dev.eigsh.dsl.linkage.Receivers;
import java.util.ArrayList;
import java.util.List;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.GroovyCodeVisitor;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ExpressionTransformer;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.transform.stc.StaticTypeCheckingSupport;
import org.codehaus.groovy.transform.stc.StaticTypeCheckingVisitor;
import org.codehaus.groovy.transform.stc.StaticTypesMarker;
import org.codehaus.groovy.transform.stc.TypeCheckingContext;

/**
 * {@code Receivers.of(scope, 'name').name(arguments)}, unless a type checker comes by: then the call settles on a
 * receiver. Waiting for that visit covers every way of turning the checker on, and only it knows a delegate's type.
 */
final class OpenCall extends MethodCallExpression {
    private final ClassNode functions;
    private final Members members;
    private boolean settled;

    OpenCall(StaticMethodCallExpression captured, Expression scope, Members members) {
        super(
                callX(ClassHelper.make(Receivers.class), "of", args(scope, constX(captured.getMethod()))),
                captured.getMethod(),
                captured.getArguments());
        this.functions = captured.getOwnerType();
        this.members = members;
        setImplicitThis(false);
    }

    private OpenCall(OpenCall original, ExpressionTransformer transformer) {
        super(
                transformer.transform(original.getObjectExpression()),
                original.getMethod(),
                transformer.transform(original.getArguments()));
        this.functions = original.functions;
        this.members = original.members;
        setImplicitThis(false);
        setSourcePosition(original);
        copyNodeMetaData(original);
    }

    /** Makes this the call that it would be without the import. */
    void leaveToProgram() {
        setObjectExpression(varX("this"));
        setImplicitThis(true);
        settled = true;
    }

    @Override
    public Expression transformExpression(ExpressionTransformer transformer) {
        return settled ? super.transformExpression(transformer) : new OpenCall(this, transformer);
    }

    @Override
    public void visit(GroovyCodeVisitor visitor) {
        if (!settled && visitor instanceof StaticTypeCheckingVisitor checker) {
            settle(checker.getTypeCheckingContext());
        }
        super.visit(visitor);
    }

    /** The members are asked again, since annotations such as {@code @Delegate} have added some. */
    private void settle(TypeCheckingContext context) {
        if (members.include(getMethodAsString()) || isKnownToADelegate(context)) {
            leaveToProgram();
        } else {
            setObjectExpression(classX(functions));
            settled = true;
        }
    }

    private boolean isKnownToADelegate(TypeCheckingContext context) {
        String name = getMethodAsString();
        ClassLoader extensions = context.getSource().getClassLoader();
        return delegates(context).stream()
                .anyMatch(delegate -> new Members(delegate, Members.Reach.ALL).include(name)
                        || !StaticTypeCheckingSupport.findDGMMethodsForClassNode(extensions, delegate, name)
                                .isEmpty());
    }

    /** The types of the delegates of the enclosing closures. */
    static List<ClassNode> delegates(TypeCheckingContext context) {
        List<ClassNode> delegates = new ArrayList<>();
        for (TypeCheckingContext.EnclosingClosure closure : context.getEnclosingClosureStack()) {
            Object delegation = closure.getClosureExpression().getNodeMetaData(StaticTypesMarker.DELEGATION_METADATA);
            // The class of that record is not public.
            if (delegation != null && InvokerHelper.getProperty(delegation, "type") instanceof ClassNode delegate) {
                delegates.add(delegate);
            }
        }
        return delegates;
    }
}
