package dev.eigsh;

/** How the QR factorization is computed. */
public enum QrMethod {
    /** Reflectors, in blocks: the fastest. */
    HOUSEHOLDER,
    /** Rotations, which skip zeros. */
    GIVENS,
    /** Classical Gram-Schmidt, with each column projected twice. */
    GRAM_SCHMIDT
}
