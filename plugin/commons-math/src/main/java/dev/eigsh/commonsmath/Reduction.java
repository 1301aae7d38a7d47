package dev.eigsh.commonsmath;

import dev.eigsh.Hessenberg;
import dev.eigsh.Matrix;
import dev.eigsh.Schur;
import dev.eigsh.Tridiagonal;
import dev.eigsh.commonsmath.internal.Operand;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.NonSquareMatrixException;
import org.apache.commons.math3.linear.NonSymmetricMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A = Q · form · Qᵀ: the condensed forms that Commons Math computes but keeps private. Each factory raises
 * {@link NonSquareMatrixException} for the wrong shape, and {@link MaxCountExceededException} for a NaN or an infinity.
 *
 * @param q the orthogonal transformation
 * @param form the condensed matrix, with exact zeros outside its structure
 */
public record Reduction(RealMatrix q, RealMatrix form) {
    /** The form is zero below its subdiagonal. */
    public static Reduction hessenberg(RealMatrix matrix) {
        Hessenberg result = Operand.general(matrix).decompose(a -> a.hessenberg());
        return of(result.q(), result.h());
    }

    /**
     * The form is symmetric and tridiagonal.
     *
     * @throws NonSymmetricMatrixException unless the matrix is symmetric to rounding
     */
    public static Reduction tridiagonal(RealMatrix matrix) {
        Tridiagonal result = Operand.symmetric(matrix).decompose(a -> a.tridiagonal());
        return of(result.q(), result.t());
    }

    /** The form is upper triangular, but for a block [[a, b], [c, a]] with b c &lt; 0 for each conjugate pair. */
    public static Reduction schur(RealMatrix matrix) {
        Schur result = Operand.general(matrix).decompose(a -> a.schur());
        return of(result.q(), result.t());
    }

    private static Reduction of(Matrix q, Matrix form) {
        return new Reduction(CommonsMath.toRealMatrix(q), CommonsMath.toRealMatrix(form));
    }
}
