package dev.eigsh.io.internal.arrays;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;

/** Puts the entries of a sparse array into a sink, checking every index. Indices count from 0. */
public final class SparseEntries {
    private final BinaryInput in;
    private final Sink target;

    public SparseEntries(BinaryInput in, Sink target) {
        this.in = in;
        this.target = target;
    }

    public void add(double row, double col, Complex value) {
        target.add(index(row, target.rows), index(col, target.cols), value.re(), value.im());
    }

    /** Adds compressed columns or rows: line k has the indices and values from starts(k) up to starts(k + 1). */
    public void addCompressed(boolean byColumns, Matrix starts, Matrix indices, Matrix values) {
        int lines = byColumns ? target.cols : target.rows;
        if (starts.rows() - 1 != lines || starts.get(0, 0) != 0) {
            throw inconsistent();
        }
        int stored = Math.min(indices.rows(), values.rows());
        int k = 0;
        for (int line = 0; line < lines; line++) {
            int end = index(starts.get(line + 1, 0), stored + 1L);
            if (end < k) {
                throw inconsistent();
            }
            for (; k < end; k++) {
                double index = indices.get(k, 0);
                add(byColumns ? index : line, byColumns ? line : index, values.getComplex(k, 0));
            }
        }
    }

    private int index(double value, long bound) {
        if (!(value >= 0 && value < bound && value == Math.rint(value))) {
            throw inconsistent();
        }
        return (int) value;
    }

    private RuntimeException inconsistent() {
        return in.damaged("the indices of the sparse matrix do not fit its size");
    }
}
