package dev.eigsh.svd;

/** How {@link dev.eigsh.Matrix#svd(SvdMethod, boolean) svd} finds the singular values of the bidiagonal form. */
public enum SvdMethod {
    /** The faster of the other two, unless the units of the rows and columns call for the graded route. */
    AUTO,
    /** The QR algorithm, which finds each value of a bidiagonal matrix to its own last digits. */
    QR,
    /** Divide and conquer, which finds the vectors of a large matrix faster, and each value to a few ε times the largest. */
    DIVIDE
}
