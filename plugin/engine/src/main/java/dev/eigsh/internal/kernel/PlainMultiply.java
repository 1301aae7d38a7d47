package dev.eigsh.internal.kernel;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * Matrix multiply in plain Java. The JIT vectorizes a loop only if it reads separate arrays at one index, so each
 * column of a panel is packed into an array of its own.
 */
final class PlainMultiply {
    private PlainMultiply() {}

    static void add(Block c, int above, double alpha, Block a, Orientation ofA, Block b, Orientation ofB) {
        // The vectorized loop runs down a column of C, so a flat C is computed as its transpose.
        if (c.rows < Scratch.COLUMN_LENGTH / 2 && c.cols > c.rows && above >= c.cols) {
            add(
                    View.of(c, Orientation.TRANSPOSED),
                    c.rows,
                    alpha,
                    View.of(b, ofB.opposite()),
                    View.of(a, ofA.opposite()));
        } else {
            add(View.of(c, Orientation.AS_STORED), above, alpha, View.of(a, ofA), View.of(b, ofB));
        }
    }

    private static void add(View c, int above, double alpha, View a, View b) {
        double[][] panel = Scratch.columns(Math.min(Kernel.DEPTH, a.cols) + 2);
        double[] left = panel[panel.length - 1];
        double[] right = panel[panel.length - 2];
        int strips = (c.rows + Scratch.COLUMN_LENGTH - 1) / Scratch.COLUMN_LENGTH;
        for (int first = 0; first < a.cols; first += Kernel.DEPTH) {
            int depth = Math.min(Kernel.DEPTH, a.cols - first);
            for (int strip = 0; strip < strips; strip++) {
                int top = (int) ((long) c.rows * strip / strips);
                int height = (int) ((long) c.rows * (strip + 1) / strips) - top;
                a.gather(panel, top, height, first, depth);
                for (int j = 0; j < c.cols && j - above < top + height; j += 2) {
                    int next = Math.min(j + 1, c.cols - 1);
                    sumTwoColumns(height, left, right, panel, depth, b, b.at(first, j), b.at(first, next));
                    c.addToColumn(top, j, Math.max(0, j - above - top), height, alpha, left);
                    if (next > j) {
                        c.addToColumn(top, next, Math.max(0, next - above - top), height, alpha, right);
                    }
                }
            }
        }
    }

    private static void sumTwoColumns(
            int n, double[] left, double[] right, double[][] panel, int depth, View b, int leftAt, int rightAt) {
        Arrays.fill(left, 0, n, 0);
        Arrays.fill(right, 0, n, 0);
        int p = 0;
        for (; p + 4 <= depth; p += 4) {
            addFour(n, left, panel, p, b.data, leftAt + p * b.rowStep, b.rowStep);
            addFour(n, right, panel, p, b.data, rightAt + p * b.rowStep, b.rowStep);
        }
        for (; p < depth; p++) {
            addOne(n, left, panel[p], b.data[leftAt + p * b.rowStep]);
            addOne(n, right, panel[p], b.data[rightAt + p * b.rowStep]);
        }
    }

    private static void addFour(int n, double[] sum, double[][] panel, int p, double[] b, int at, int step) {
        double[] a0 = panel[p];
        double[] a1 = panel[p + 1];
        double[] a2 = panel[p + 2];
        double[] a3 = panel[p + 3];
        double b0 = b[at];
        double b1 = b[at + step];
        double b2 = b[at + 2 * step];
        double b3 = b[at + 3 * step];
        for (int i = 0; i < n; i++) {
            sum[i] = fma(a3[i], b3, fma(a2[i], b2, fma(a1[i], b1, fma(a0[i], b0, sum[i]))));
        }
    }

    private static void addOne(int n, double[] sum, double[] a, double b) {
        for (int i = 0; i < n; i++) {
            sum[i] = fma(a[i], b, sum[i]);
        }
    }
}
