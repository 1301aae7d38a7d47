package dev.eigsh.internal.storage;

import dev.eigsh.Complex;

/** The kind of number that a block holds. */
public enum Field {
    REAL(1),
    COMPLEX(2);

    /** The doubles in one entry. */
    public final int planes;

    Field(int planes) {
        this.planes = planes;
    }

    /** The smallest field that holds this number. */
    public static Field of(Complex value) {
        return value.im() == 0 ? REAL : COMPLEX;
    }

    /** The smallest field that holds the entries of both. */
    public static Field of(Block a, Block b) {
        return a.isComplex() ? COMPLEX : b.field();
    }
}
