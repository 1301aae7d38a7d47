package dev.eigsh.commonsmath.dsl.internal;

import static dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge.matrix;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.commonsmath.CommonsMath;
import dev.eigsh.sparse.SparseMatrix;
import org.apache.commons.math3.linear.AnyMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;

/** The {@code as} operator on the types of Commons Math. From a {@link Matrix} it goes through the bridge. */
public final class Casts {
    private Casts() {}

    public static <T> T asType(AnyMatrix self, Class<T> type) {
        if (type == SparseMatrix.class) {
            return type.cast(
                    self instanceof RealMatrix real ? CommonsMath.toSparse(real) : SparseMatrix.of(matrix(self)));
        }
        return type == Matrix.class ? type.cast(matrix(self)) : DefaultGroovyMethods.asType(self, type);
    }

    public static <T> T asType(RealVector self, Class<T> type) {
        return type == Matrix.class ? type.cast(CommonsMath.toMatrix(self)) : DefaultGroovyMethods.asType(self, type);
    }

    public static <T> T asType(org.apache.commons.math3.complex.Complex self, Class<T> type) {
        return type == Complex.class ? type.cast(CommonsMath.toComplex(self)) : DefaultGroovyMethods.asType(self, type);
    }

    public static <T> T asType(Complex self, Class<T> type) {
        return type == org.apache.commons.math3.complex.Complex.class
                ? type.cast(CommonsMath.toCommonsComplex(self))
                : DefaultGroovyMethods.asType(self, type);
    }
}
