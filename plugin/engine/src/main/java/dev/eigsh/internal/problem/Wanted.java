package dev.eigsh.internal.problem;

/**
 * How much of a decomposition the caller wants. Below this point there is one way to say that a factor is not wanted:
 * it is null.
 */
public enum Wanted {
    VALUES,
    RIGHT_VECTORS,
    BOTH_SIDES,
    /** Both sides, each filled up to a square matrix. */
    FULL_BASES;

    public boolean right() {
        return this != VALUES;
    }

    public boolean left() {
        return this == BOTH_SIDES || this == FULL_BASES;
    }
}
