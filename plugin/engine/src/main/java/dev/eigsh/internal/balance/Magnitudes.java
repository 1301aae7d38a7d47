package dev.eigsh.internal.balance;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import java.util.BitSet;

/** The binary logarithms of a matrix's entries that are not zero, column by column, to about two digits. */
final class Magnitudes {
    /** log₂(1 + f) ≈ f + BOW f (1 - f) and 2ᶠ ≈ 1 + f - BOW f (1 - f) on [0, 1], each to within 0.008. */
    private static final double BOW = 0.346;

    /** Column j's entries are those from {@code starts[j]} up to {@code starts[j + 1]}. */
    final int[] starts;

    final int[] rows;
    final float[] logs;

    /** The fewer of the rows and of the columns that are not zero, which bounds the rank. */
    final int lines;

    Magnitudes(Block a) {
        starts = new int[a.cols + 1];
        rows = new int[(int) Entrywise.countNonzero(a)];
        logs = new float[rows.length];
        BitSet usedRows = new BitSet();
        int usedCols = 0;
        for (int j = 0, next = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                if (!a.isZero(i, j)) {
                    usedRows.set(i);
                    rows[next] = i;
                    logs[next++] = (float) log2(Math.min(Double.MAX_VALUE, a.abs(i, j)));
                }
            }
            starts[j + 1] = next;
            usedCols += next > starts[j] ? 1 : 0;
        }
        lines = Math.min(usedRows.cardinality(), usedCols);
    }

    /** Faster than {@link Math#log}, and the same on every JVM. */
    static double log2(double size) {
        int exponent = Precision.exponent(size);
        double f = (exponent > -1000 && exponent < 1000
                        ? size * Precision.powerOfTwo(-exponent)
                        : Math.scalb(size, -exponent))
                - 1;
        return exponent + f + BOW * f * (1 - f);
    }

    /** For a power that is not far above 0. It never gives zero, so that a sum of these has a logarithm. */
    static double exp2(double power) {
        double shifted = (power < -1000 ? -1000 : power) + 1024;
        int whole = (int) shifted;
        double f = shifted - whole;
        return Precision.powerOfTwo(whole - 1024) * (1 + f - BOW * f * (1 - f));
    }
}
