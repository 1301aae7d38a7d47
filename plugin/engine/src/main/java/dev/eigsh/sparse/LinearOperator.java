package dev.eigsh.sparse;

import dev.eigsh.Matrix;
import java.util.function.UnaryOperator;

/**
 * A matrix that is known by its product with a vector. eigsh calls it on the calling thread, one vector at a time, and gives
 * it complex vectors only if it has returned one.
 *
 * <pre>{@code
 * LinearOperator smoothing = LinearOperator.symmetric(n, x -> a.times(a.times(x)));
 * Matrix largest = smoothing.eigs(6).values();
 * }</pre>
 */
public interface LinearOperator {

    /** The square operator of order n with this product. */
    static LinearOperator of(int n, UnaryOperator<Matrix> times) {
        return new FunctionOperator(n, n, times, null, /* isSymmetric= */ false);
    }

    /** The same for one that is symmetric, or Hermitian if complex. That is checked when it is used. */
    static LinearOperator symmetric(int n, UnaryOperator<Matrix> times) {
        return new FunctionOperator(n, n, times, times, /* isSymmetric= */ true);
    }

    /** An operator of any shape, with the product of its conjugate transpose, which {@link #svds} needs. */
    static LinearOperator of(int rows, int cols, UnaryOperator<Matrix> times, UnaryOperator<Matrix> adjointTimes) {
        return new FunctionOperator(rows, cols, times, adjointTimes, /* isSymmetric= */ false);
    }

    /** A dense matrix as it is now. */
    static LinearOperator of(Matrix matrix) {
        return new DenseOperator(matrix.copy());
    }

    /** The length of a product. */
    int rows();

    /** The length of a vector that it multiplies. */
    int cols();

    /** A x, for a column x. */
    Matrix times(Matrix x);

    /** Aᴴ x. Only {@link #svds} needs it, and a symmetric operator has it already. */
    default Matrix adjointTimes(Matrix x) {
        if (!isSymmetric()) {
            throw FunctionOperator.noAdjoint();
        }
        return times(x);
    }

    /** Whether it is symmetric, or Hermitian if complex, so that its values are real and its vectors orthogonal. */
    default boolean isSymmetric() {
        return false;
    }

    /** The k eigenvalues of largest magnitude, with their vectors. */
    default PartialEigen eigs(int k) {
        return eigs(k, EigsOptions.defaults());
    }

    /**
     * The k eigenvalues that the options choose, best first, with every copy of a repeated one. There is one more if k would
     * part a conjugate pair.
     */
    default PartialEigen eigs(int k, EigsOptions options) {
        return Calls.eigs(this, options.forCount(k));
    }

    /** All eigenvalues in the interval that {@link EigsOptions#between} gives, ascending. */
    default PartialEigen eigs(EigsOptions options) {
        return Calls.eigs(this, options.forInterval());
    }

    /** The k largest singular values, descending, with their vectors. */
    default PartialSvd svds(int k) {
        return svds(k, EigsOptions.defaults());
    }

    /** The same, stopped and watched as the options say. */
    default PartialSvd svds(int k, EigsOptions options) {
        return Calls.svds(this, options.forSingularValues(k));
    }
}
