package dev.eigsh;

/** A matrix norm. On a column, each is the vector norm of the same name. */
public enum Norm {
    /** The square root of the sum of squared magnitudes. */
    FROBENIUS,
    /** The largest column sum of magnitudes. */
    ONE,
    /** The largest singular value. */
    TWO,
    /** The largest row sum of magnitudes. */
    INFINITY
}
