package dev.eigsh.dsl.internal.syntax;

import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ListExpression;
import org.codehaus.groovy.ast.tools.ClosureUtils;
import org.codehaus.groovy.control.SourceUnit;
import org.jspecify.annotations.Nullable;

/** A rewrite of every expression of a class. Groovy's own transformer does not enter closures; this one does. */
public abstract class ExpressionRewrite extends ClassCodeExpressionTransformer {
    protected final SourceUnit source;

    protected ExpressionRewrite(SourceUnit source) {
        this.source = source;
    }

    /** What takes the place of any expression but a closure. */
    protected abstract Expression rewrite(Expression expression);

    @Override
    protected final SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public final @Nullable Expression transform(@Nullable Expression expression) {
        if (expression instanceof ClosureExpression closure) {
            enter(closure);
            return closure;
        }
        return expression == null ? null : rewrite(expression);
    }

    protected void enter(ClosureExpression closure) {
        for (Parameter parameter : ClosureUtils.getParametersSafe(closure)) {
            parameter.setInitialExpression(transform(parameter.getInitialExpression()));
        }
        closure.getCode().visit(this);
    }

    /** A copy of the expression with its parts rewritten. Groovy's copy of a list forgets whether that was in brackets. */
    protected final Expression withPartsRewritten(Expression expression) {
        Expression copy = expression.transformExpression(this);
        if (expression instanceof ListExpression list && copy instanceof ListExpression listCopy) {
            listCopy.setWrapped(list.isWrapped());
        }
        return copy;
    }
}
