package dev.eigsh.commonsmath.dsl.internal;

import static dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge.matrix;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.commonsmath.CommonsMath;
import org.apache.commons.math3.linear.AnyMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.codehaus.groovy.runtime.InvokerHelper;

/**
 * Operators with an operand from Commons Math. They give the engine's types. Where Commons Math has a method of the
 * operator's name, as for the product of two of its matrices, that one is the closer match and runs instead.
 */
public final class MixedOperators {
    private MixedOperators() {}

    public static Matrix plus(Matrix self, AnyMatrix other) {
        return self.plus(matrix(other));
    }

    public static Matrix plus(Matrix self, RealVector other) {
        return self.plus(CommonsMath.toMatrix(other));
    }

    public static Matrix plus(AnyMatrix self, Object other) {
        return apply(matrix(self), "plus", other);
    }

    public static Matrix plus(RealVector self, Object other) {
        return apply(CommonsMath.toMatrix(self), "plus", other);
    }

    public static Matrix minus(Matrix self, AnyMatrix other) {
        return self.minus(matrix(other));
    }

    public static Matrix minus(Matrix self, RealVector other) {
        return self.minus(CommonsMath.toMatrix(other));
    }

    public static Matrix minus(AnyMatrix self, Object other) {
        return apply(matrix(self), "minus", other);
    }

    public static Matrix minus(RealVector self, Object other) {
        return apply(CommonsMath.toMatrix(self), "minus", other);
    }

    public static Matrix multiply(Matrix self, AnyMatrix other) {
        return self.times(matrix(other));
    }

    public static Matrix multiply(Matrix self, RealVector other) {
        return self.times(CommonsMath.toMatrix(other));
    }

    public static Matrix multiply(AnyMatrix self, Object other) {
        return apply(matrix(self), "multiply", other);
    }

    public static Matrix multiply(RealVector self, Object other) {
        return apply(CommonsMath.toMatrix(self), "multiply", other);
    }

    public static Matrix multiply(Matrix self, org.apache.commons.math3.complex.Complex factor) {
        return self.times(CommonsMath.toComplex(factor));
    }

    public static Matrix multiply(Number self, AnyMatrix other) {
        return matrix(other).times(self.doubleValue());
    }

    public static Matrix multiply(Number self, RealVector other) {
        return CommonsMath.toMatrix(other).times(self.doubleValue());
    }

    public static Matrix multiply(Complex self, AnyMatrix other) {
        return matrix(other).times(self);
    }

    public static Matrix multiply(Complex self, RealVector other) {
        return CommonsMath.toMatrix(other).times(self);
    }

    public static Matrix multiply(org.apache.commons.math3.complex.Complex self, Matrix other) {
        return other.times(CommonsMath.toComplex(self));
    }

    public static Matrix multiply(org.apache.commons.math3.complex.Complex self, AnyMatrix other) {
        return matrix(other).times(CommonsMath.toComplex(self));
    }

    public static Matrix multiply(org.apache.commons.math3.complex.Complex self, RealVector other) {
        return CommonsMath.toMatrix(other).times(CommonsMath.toComplex(self));
    }

    public static Matrix div(Matrix self, org.apache.commons.math3.complex.Complex divisor) {
        return self.div(CommonsMath.toComplex(divisor));
    }

    public static Matrix div(AnyMatrix self, Object divisor) {
        return apply(matrix(self), "div", divisor);
    }

    public static Matrix div(RealVector self, Object divisor) {
        return apply(CommonsMath.toMatrix(self), "div", divisor);
    }

    public static Matrix negative(AnyMatrix self) {
        return matrix(self).negate();
    }

    public static Matrix negative(RealVector self) {
        return CommonsMath.toMatrix(self).negate();
    }

    public static Matrix positive(AnyMatrix self) {
        return matrix(self);
    }

    public static Matrix positive(RealVector self) {
        return CommonsMath.toMatrix(self);
    }

    public static Complex plus(Complex self, org.apache.commons.math3.complex.Complex other) {
        return self.plus(CommonsMath.toComplex(other));
    }

    public static Complex plus(org.apache.commons.math3.complex.Complex self, Complex other) {
        return CommonsMath.toComplex(self).plus(other);
    }

    public static Complex minus(Complex self, org.apache.commons.math3.complex.Complex other) {
        return self.minus(CommonsMath.toComplex(other));
    }

    public static Complex minus(org.apache.commons.math3.complex.Complex self, Complex other) {
        return CommonsMath.toComplex(self).minus(other);
    }

    public static Complex multiply(Complex self, org.apache.commons.math3.complex.Complex other) {
        return self.times(CommonsMath.toComplex(other));
    }

    public static Complex multiply(org.apache.commons.math3.complex.Complex self, Complex other) {
        return CommonsMath.toComplex(self).times(other);
    }

    public static Complex div(Complex self, org.apache.commons.math3.complex.Complex other) {
        return self.div(CommonsMath.toComplex(other));
    }

    public static Complex div(org.apache.commons.math3.complex.Complex self, Complex other) {
        return CommonsMath.toComplex(self).div(other);
    }

    /** Dispatches again, so that every kind of right operand gets the answer or the hint that a matrix gives. */
    private static Matrix apply(Matrix left, String operator, Object right) {
        return (Matrix) InvokerHelper.invokeMethod(left, operator, new Object[] {right});
    }
}
