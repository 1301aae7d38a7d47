package dev.eigsh.commonsmath.dsl.internal;

import static dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge.matrix;

import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import dev.eigsh.Qz;
import dev.eigsh.commonsmath.CommonsMath;
import dev.eigsh.dsl.spi.Extensions;
import org.apache.commons.math3.linear.AnyMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The methods of a {@link Matrix} that take another, for an argument from Commons Math. */
public final class MixedArguments {
    private MixedArguments() {}

    public static Matrix solve(Matrix self, AnyMatrix b) {
        return self.solve(matrix(b));
    }

    public static Matrix solve(Matrix self, RealVector b) {
        return self.solve(CommonsMath.toMatrix(b));
    }

    public static Matrix solve(Matrix self, AnyMatrix b, Number tolerance) {
        return self.solve(matrix(b), tolerance.doubleValue());
    }

    public static Matrix solve(Matrix self, RealVector b, Number tolerance) {
        return self.solve(CommonsMath.toMatrix(b), tolerance.doubleValue());
    }

    public static Matrix hadamard(Matrix self, AnyMatrix other) {
        return self.hadamard(matrix(other));
    }

    public static Matrix hadamard(Matrix self, RealVector other) {
        return self.hadamard(CommonsMath.toMatrix(other));
    }

    public static Object dot(Matrix self, AnyMatrix other) {
        return Extensions.call(self, "dot", matrix(other));
    }

    public static Object dot(Matrix self, RealVector other) {
        return Extensions.call(self, "dot", CommonsMath.toMatrix(other));
    }

    public static boolean closeTo(Matrix self, AnyMatrix other, Number tolerance) {
        return self.closeTo(matrix(other), tolerance.doubleValue());
    }

    public static boolean closeTo(Matrix self, RealVector other, Number tolerance) {
        return self.closeTo(CommonsMath.toMatrix(other), tolerance.doubleValue());
    }

    public static Eigen eig(Matrix self, AnyMatrix b) {
        return self.eig(matrix(b));
    }

    public static Eigen eig(Matrix self, RealVector b) {
        return self.eig(CommonsMath.toMatrix(b));
    }

    public static Matrix eigvals(Matrix self, AnyMatrix b) {
        return self.eigvals(matrix(b));
    }

    public static Matrix eigvals(Matrix self, RealVector b) {
        return self.eigvals(CommonsMath.toMatrix(b));
    }

    public static Qz qz(Matrix self, AnyMatrix b) {
        return self.qz(matrix(b));
    }

    public static Qz qz(Matrix self, RealVector b) {
        return self.qz(CommonsMath.toMatrix(b));
    }
}
