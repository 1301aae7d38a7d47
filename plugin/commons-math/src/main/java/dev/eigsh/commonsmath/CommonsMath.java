package dev.eigsh.commonsmath;

import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.commonsmath.internal.Rows;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Conversions between the types of Commons Math and those of the engine. Each is exact and each copies, so a change on
 * one side never shows on the other.
 *
 * <pre>{@code
 * Eigen e = CommonsMath.toMatrix(covariance).eig();
 * RealMatrix axes = CommonsMath.toRealMatrix(e.vectors());
 * }</pre>
 */
public final class CommonsMath {

    private CommonsMath() {}

    /** A dense copy of a matrix in any storage. */
    public static Matrix toMatrix(RealMatrix matrix) {
        // A subclass may compute its entries, so only the class itself is trusted with its array.
        if (matrix.getClass() == Array2DRowRealMatrix.class && matrix.getRowDimension() > 0) {
            return Matrix.of(((Array2DRowRealMatrix) matrix).getDataRef());
        }
        return Matrix.of(matrix.getData());
    }

    /** A copy of a vector, as a column. */
    public static Matrix toMatrix(RealVector vector) {
        return Matrix.vector(vector.toArray());
    }

    /** A complex copy of a matrix in any storage. */
    public static Matrix toMatrix(FieldMatrix<Complex> matrix) {
        Complex[][] entries = matrix.getData();
        int rows = matrix.getRowDimension();
        int cols = matrix.getColumnDimension();
        return Matrix.of(
                Matrix.generate(rows, cols, (i, j) -> entries[i][j].getReal()),
                Matrix.generate(rows, cols, (i, j) -> entries[i][j].getImaginary()));
    }

    /**
     * A copy in the storage that Commons Math chooses for this size: rows up to 4096 entries, and blocks beyond.
     *
     * @throws ShapeException if the matrix is empty
     * @throws StructureException if an entry has an imaginary part
     */
    public static RealMatrix toRealMatrix(Matrix matrix) {
        requireEntries(matrix);
        double[][] rows = realEntries(matrix).toArray();
        return (long) matrix.rows() * matrix.cols() <= Rows.LARGEST_ROW_STORAGE
                ? new Array2DRowRealMatrix(rows, false)
                : new BlockRealMatrix(rows);
    }

    /**
     * Overwrites a target of the same shape in any storage, such as diagonal or sparse, and returns it. After an
     * exception the target is as it was.
     *
     * @throws ShapeException if the shapes differ
     * @throws StructureException if an entry has an imaginary part, or lies off the diagonal of a diagonal target
     */
    public static <T extends RealMatrix> T copyInto(Matrix matrix, T target) {
        if (matrix.rows() != target.getRowDimension() || matrix.cols() != target.getColumnDimension()) {
            throw new ShapeException("A " + shape(matrix) + " matrix needs a target of that shape, but this one is "
                    + target.getRowDimension() + "x" + target.getColumnDimension() + ".");
        }
        if (target instanceof DiagonalMatrix && !matrix.equals(Matrix.diagonal(matrix.diag()))) {
            throw new StructureException("A DiagonalMatrix cannot hold entries off the diagonal; use toRealMatrix.");
        }
        target.setSubMatrix(realEntries(matrix).toArray(), 0, 0);
        return target;
    }

    /**
     * A copy of a column or a row.
     *
     * @throws ShapeException if the matrix is neither
     * @throws StructureException if an entry has an imaginary part
     */
    public static RealVector toRealVector(Matrix vector) {
        if (vector.rows() != 1 && vector.cols() != 1) {
            throw new ShapeException("A RealVector needs one column or one row, but the matrix is " + shape(vector)
                    + "; take a col or a row of it.");
        }
        return new ArrayRealVector(realEntries(vector).toColumnMajor(), false);
    }

    /**
     * A copy of a real or complex matrix.
     *
     * @throws ShapeException if the matrix is empty
     */
    public static FieldMatrix<Complex> toFieldMatrix(Matrix matrix) {
        requireEntries(matrix);
        Complex[][] entries = new Complex[matrix.rows()][matrix.cols()];
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.cols(); j++) {
                entries[i][j] = toCommonsComplex(matrix.getComplex(i, j));
            }
        }
        return new Array2DRowFieldMatrix<>(ComplexField.getInstance(), entries, false);
    }

    /**
     * The product A B on the engine's kernel, in the storage that Commons Math chooses for its size.
     *
     * @throws DimensionMismatchException if A has not as many columns as B has rows
     */
    public static RealMatrix multiply(RealMatrix a, RealMatrix b) {
        MatrixUtils.checkMultiplicationCompatible(a, b);
        return Rows.of(a).times(Rows.of(b)).toRealMatrix();
    }

    /** The nonzero entries of a matrix in any storage. An {@code OpenMapRealMatrix} is never made dense. */
    public static SparseMatrix toSparse(RealMatrix matrix) {
        return SparseEntries.of(matrix);
    }

    /**
     * A copy of a real sparse matrix.
     *
     * @throws ShapeException if the matrix is empty, or has 2³¹ positions or more, which that class cannot index
     * @throws StructureException if an entry has an imaginary part
     */
    public static OpenMapRealMatrix toRealMatrix(SparseMatrix matrix) {
        long positions = (long) matrix.rows() * matrix.cols();
        if (positions == 0 || positions >= Integer.MAX_VALUE) {
            throw new ShapeException("An OpenMapRealMatrix has from 1 to 2147483646 positions, but the matrix is "
                    + matrix.rows() + "x" + matrix.cols() + "; toRealOperator takes any size.");
        }
        OpenMapRealMatrix copy = new OpenMapRealMatrix(matrix.rows(), matrix.cols());
        int[] rows = matrix.rowIndices();
        int[] cols = matrix.colIndices();
        Matrix values = realEntries(matrix.values());
        for (int k = 0; k < rows.length; k++) {
            copy.setEntry(rows[k], cols[k], values.get(k, 0));
        }
        return copy;
    }

    /** A view of an operator, for {@code eigs} and, if it is transposable, {@code svds}. */
    public static LinearOperator toOperator(RealLinearOperator operator) {
        UnaryOperator<Matrix> times = x -> toMatrix(operator.operate(toRealVector(x)));
        int rows = operator.getRowDimension();
        return rows == operator.getColumnDimension() && !operator.isTransposable()
                ? LinearOperator.of(rows, times)
                : LinearOperator.of(rows, operator.getColumnDimension(), times, x -> {
                    if (!operator.isTransposable()) {
                        throw new StructureException(
                                "svds needs operateTranspose, but this operator is not transposable.");
                    }
                    return toMatrix(operator.operateTranspose(toRealVector(x)));
                });
    }

    /** The same for one that is symmetric, which is checked when it is used. */
    public static LinearOperator toSymmetricOperator(RealLinearOperator operator) {
        return LinearOperator.symmetric(operator.getColumnDimension(), toOperator(operator)::times);
    }

    /** A view of a real sparse matrix or operator, for the iterative solvers of Commons Math. */
    public static RealLinearOperator toRealOperator(LinearOperator operator) {
        return new RealLinearOperator() {
            @Override
            public int getRowDimension() {
                return operator.rows();
            }

            @Override
            public int getColumnDimension() {
                return operator.cols();
            }

            @Override
            public RealVector operate(RealVector x) {
                return toRealVector(operator.times(toMatrix(x)));
            }
        };
    }

    /** The same number in the engine's type. */
    public static dev.eigsh.Complex toComplex(Complex number) {
        return new dev.eigsh.Complex(number.getReal(), number.getImaginary());
    }

    /** The same number in the type of Commons Math. */
    public static Complex toCommonsComplex(dev.eigsh.Complex number) {
        return new Complex(number.re(), number.im());
    }

    private static Matrix realEntries(Matrix matrix) {
        if (!matrix.isComplex()) {
            return matrix;
        }
        if (matrix.imag().norm() != 0) {
            throw new StructureException(
                    "A RealMatrix or RealVector cannot hold imaginary parts; use toFieldMatrix, or take real() first.");
        }
        return matrix.real();
    }

    private static void requireEntries(Matrix matrix) {
        if (matrix.rows() == 0 || matrix.cols() == 0) {
            throw new ShapeException(
                    "Commons Math needs at least one row and one column, but the matrix is " + shape(matrix) + ".");
        }
    }

    private static String shape(Matrix matrix) {
        return matrix.rows() + "x" + matrix.cols();
    }
}
