package dev.eigsh.internal.schur;

import dev.eigsh.internal.storage.Block;
import java.util.List;

/** A bulge of two shifts, on a Hessenberg matrix or on a Hessenberg-triangular pencil, as {@link BulgeChain} moves it. */
public interface Bulge {
    /** The matrix, or the two of the pencil. */
    List<Block> forms();

    /** From now on, leaves out the rows above {@code top} and the columns from {@code edge} on. */
    void confineTo(int top, int edge);

    /**
     * Creates the bulge if k is the first row of the active block, and otherwise moves it out of column k - 1. Leaves the
     * reflectors of the rows and of the columns at one place of two arrays, which for one matrix are the same array.
     */
    void step(ShiftPair shifts, int k, int from, int to, double[] left, double[] right, int at);
}
