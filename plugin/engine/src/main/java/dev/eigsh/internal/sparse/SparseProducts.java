package dev.eigsh.internal.sparse;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;

/** Products of a sparse matrix with a dense one. Each row is summed by one thread, so their number changes no bit. */
public final class SparseProducts {
    /** Entries and rows in one task: some ten microseconds of work. */
    private static final int TASK = 1 << 14;

    private SparseProducts() {}

    public static Block times(Context context, Compressed a, Block x) {
        Block y = Block.zeros(a.rows, x.cols, Field.of(a.values, x));
        multiply(context, a, x, y);
        return y;
    }

    /** Y = A X, for a Y that is complex if a factor is. */
    public static void multiply(Context context, Compressed a, Block x, Block y) {
        int tasks = (int) Math.max(1, Math.min(a.rows, ((long) a.count() + a.rows) / TASK));
        context.workers.fromBothEnds(tasks, task -> {
            int from = cut(a, task, tasks);
            int to = cut(a, task + 1, tasks);
            for (int j = 0; j < x.cols; j++) {
                multiplyRows(a, from, to, x.col(j), y.col(j));
            }
        });
    }

    /** The row at which a part starts, if all are to have about as many entries. */
    private static int cut(Compressed a, int part, int parts) {
        if (part == 0 || part == parts) {
            return part == 0 ? 0 : a.rows;
        }
        int found = Arrays.binarySearch(a.start, (int) ((long) a.count() * part / parts));
        return found < 0 ? -found - 1 : found;
    }

    private static void multiplyRows(Compressed a, int from, int to, Block x, Block y) {
        if (a.values.isComplex() && x.isComplex()) {
            multiplyComplex(a, from, to, x, y);
            return;
        }
        multiplyReal(a, a.values.re, from, to, x, y);
        if (a.values.isComplex()) {
            multiplyReal(a, a.values.im(), from, to, x, y.imag());
        } else if (x.isComplex()) {
            multiplyReal(a, a.values.re, from, to, x.imag(), y.imag());
        } else if (y.isComplex()) {
            y.imag().rows(from, to).clear();
        }
    }

    /** Two sums to a row, since one alone waits for each addition. The loop's form keeps the JIT from unrolling it. */
    private static void multiplyReal(Compressed a, double[] entries, int from, int to, Block x, Block y) {
        int[] index = a.index;
        double[] in = x.re;
        int at = x.offset;
        for (int i = from, k = a.start[from]; i < to; i++) {
            int end = a.start[i + 1];
            double even = 0;
            double odd = 0;
            if (((end - k) & 1) == 1) {
                odd = entries[k] * in[at + index[k]];
                k++;
            }
            for (; k != end; k += 2) {
                even += entries[k] * in[at + index[k]];
                odd += entries[k + 1] * in[at + index[k + 1]];
            }
            y.re[y.offset + i] = even + odd;
        }
    }

    private static void multiplyComplex(Compressed a, int from, int to, Block x, Block y) {
        double[] re = a.values.re;
        double[] im = a.values.im();
        double[] inIm = x.im();
        for (int i = from; i < to; i++) {
            double real = 0;
            double imaginary = 0;
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                int j = x.offset + a.index[k];
                real += re[k] * x.re[j] - im[k] * inIm[j];
                imaginary += re[k] * inIm[j] + im[k] * x.re[j];
            }
            y.set(i, 0, real, imaginary);
        }
    }
}
