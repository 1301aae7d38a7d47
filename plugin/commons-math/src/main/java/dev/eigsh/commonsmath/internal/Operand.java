package dev.eigsh.commonsmath.internal;

import dev.eigsh.ConvergenceException;
import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.NonFiniteException;
import dev.eigsh.commonsmath.CommonsMath;
import java.util.function.Function;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.exception.NoDataException;
import org.apache.commons.math3.exception.util.DummyLocalizable;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonSquareMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.Precision;

/** A square matrix on its way into the engine, judged by the rules of Commons Math and refused with its exceptions. */
public record Operand(Matrix matrix, boolean symmetric) {
    /** Symmetric if either library says so, or if the rest is rounding noise: code that relies on descending real values must keep getting them. */
    public static Operand of(RealMatrix source) {
        Matrix matrix = square(source);
        if (matrix.isSymmetric()) {
            return new Operand(matrix, true);
        }
        // The halving would spread a NaN to its mirror image, and the error would name the wrong entry.
        if ((Noise.explainsAsymmetry(matrix) || MatrixUtils.isSymmetric(source, symmetryTolerance(source)))
                && !Double.isNaN(matrix.norm())) {
            Matrix half = matrix.div(2);
            return new Operand(half.plus(half.transpose()), true);
        }
        return new Operand(matrix, false);
    }

    public static Operand symmetric(RealMatrix source) {
        Operand operand = of(source);
        if (!operand.symmetric) {
            MatrixUtils.checkSymmetric(source, symmetryTolerance(source));
        }
        return operand;
    }

    public static Operand general(RealMatrix source) {
        return new Operand(square(source), false);
    }

    public static Operand tridiagonal(double[] main, double[] secondary) {
        int n = main.length;
        if (n == 0) {
            throw new NoDataException();
        }
        if (secondary.length < n - 1) {
            throw new DimensionMismatchException(secondary.length, n - 1);
        }
        Matrix matrix = Matrix.diagonal(Matrix.vector(main));
        for (int i = 0; i < n - 1; i++) {
            matrix.set(i + 1, i, secondary[i]);
            matrix.set(i, i + 1, secondary[i]);
        }
        return new Operand(matrix, true);
    }

    /** Commons Math never warns. It meets a NaN by running out of iterations, so that is what its callers catch. */
    public <T> T decompose(Function<Matrix, T> decomposition) {
        try {
            return Engine.quietly(() -> decomposition.apply(matrix));
        } catch (ConvergenceException | NonFiniteException cause) {
            var failure = new MaxCountExceededException(new DummyLocalizable("{1}"), 0, cause.getMessage());
            failure.initCause(cause);
            throw failure;
        }
    }

    public static void requireSquare(RealMatrix source) {
        if (!source.isSquare()) {
            throw new NonSquareMatrixException(source.getRowDimension(), source.getColumnDimension());
        }
    }

    private static Matrix square(RealMatrix source) {
        requireSquare(source);
        if (source.getRowDimension() == 0) {
            throw new NoDataException();
        }
        return CommonsMath.toMatrix(source);
    }

    private static double symmetryTolerance(RealMatrix source) {
        return 10 * Precision.EPSILON * source.getRowDimension() * source.getRowDimension();
    }
}
