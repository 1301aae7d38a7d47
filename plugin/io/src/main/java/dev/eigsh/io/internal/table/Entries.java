package dev.eigsh.io.internal.table;

import java.util.Arrays;

/** Numbers in reading order, in chunks, so that growing copies nothing. Entries never set are zero. */
final class Entries {
    private static final int SHIFT = 13;
    private static final int MASK = (1 << SHIFT) - 1;

    private double[][] chunks = new double[16][];
    private int allocated;

    void set(int index, double value) {
        while (index >> SHIFT >= allocated) {
            if (allocated == chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * allocated);
            }
            chunks[allocated++] = new double[MASK + 1];
        }
        chunks[index >> SHIFT][index & MASK] = value;
    }

    double get(int index) {
        return index >> SHIFT < allocated ? chunks[index >> SHIFT][index & MASK] : 0;
    }
}
