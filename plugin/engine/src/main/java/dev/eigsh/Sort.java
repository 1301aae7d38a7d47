package dev.eigsh;

/** The order of eigenvalues. */
public enum Sort {
    /** By real part, then by imaginary part. */
    ASCENDING,
    /** The reverse of that. */
    DESCENDING,
    /** The largest magnitude first, with ties in ascending order. */
    MAGNITUDE,
    /** As the algorithm leaves them. */
    NONE
}
