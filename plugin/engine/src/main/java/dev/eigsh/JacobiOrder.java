package dev.eigsh;

/** Which entry Jacobi's method zeroes next. */
public enum JacobiOrder {
    /** Each in turn, column by column. */
    CYCLIC,
    /** The largest. */
    CLASSICAL
}
