package dev.eigsh.internal.kernel;

/** Whether a kernel reads a block as it is stored, or as its transpose. */
public enum Orientation {
    AS_STORED,
    TRANSPOSED;

    public Orientation opposite() {
        return this == AS_STORED ? TRANSPOSED : AS_STORED;
    }
}
