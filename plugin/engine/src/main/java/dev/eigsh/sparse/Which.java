package dev.eigsh.sparse;

/** The end of the spectrum from which {@code eigs} takes its values. */
public enum Which {
    /** The largest in magnitude. */
    MAGNITUDE,
    /** Those with the largest real parts. */
    LARGEST,
    /** Those with the smallest real parts. For the smallest in magnitude, ask for those near 0. */
    SMALLEST
}
