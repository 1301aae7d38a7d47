package dev.eigsh;

/** Which exact similarities prepare a general matrix for the QR algorithm. */
public enum BalanceMode {
    /** Permutation, then scaling. */
    BOTH,
    /** A permutation that exposes eigenvalues which can be read off. */
    PERMUTE,
    /** Scaling by powers of two that evens out each row against its column. */
    SCALE,
    /** Neither. */
    NONE
}
