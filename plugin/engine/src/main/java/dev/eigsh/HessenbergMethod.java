package dev.eigsh;

/** How a matrix is reduced to Hessenberg form. */
public enum HessenbergMethod {
    /** Reflectors, in blocks: the fastest. */
    HOUSEHOLDER,
    /** Rotations, which skip zeros. */
    GIVENS,
    /** Elimination with pivoting. Its Q is not orthogonal, and the identity is A Q = Q H. */
    GAUSS
}
