package dev.eigsh;

/** The algorithm behind {@link Matrix#eig(EigOptions) Matrix.eig}. All but the first two need a symmetric matrix. */
public enum EigMethod {
    /** The fastest one that is safe for the matrix. */
    AUTO,
    /** The QR algorithm. */
    QR,
    /** Divide and conquer: the fastest way to all vectors of a large matrix. */
    DIVIDE,
    /** Multiple relatively robust representations: each vector of a tridiagonal in O(n). */
    MRRR,
    /** Jacobi's method: slow, but accurate in the tiny eigenvalues of a graded positive definite matrix. */
    JACOBI,
    /** Bisection with inverse iteration: the fastest way to a few eigenpairs. */
    BISECTION
}
