package dev.eigsh.internal.frontal;

/** How a sparse factorization chooses its pivots. */
enum Pivoting {
    /** Down the diagonal of a Hermitian matrix, for as long as they are positive: Cholesky's method without its roots. */
    DEFINITE,
    /** Of order 1 and 2 on the diagonal of a Hermitian matrix. */
    SYMMETRIC,
    /** The largest in each column, which gives L D U. */
    ROWS
}
