package dev.eigsh.internal.resolvent;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * Solves with T - zI for many shifts at once, one in each row. The shifts touch only the diagonal, so all else is one
 * matrix multiplication for all of them.
 */
record ShiftedSolves(Context context, Block t, Block shifts) {
    /** Each row x becomes x (T - zI)⁻¹ (T - zI)⁻ᴴ. */
    void applyTo(Block x) {
        forward(x, 0, t.rows);
        backward(x, 0, t.rows);
    }

    private void forward(Block x, int from, int to) {
        if (to - from == 1) {
            divide(x, from, 1);
            return;
        }
        int middle = (from + to) / 2;
        forward(x, from, middle);
        context.products.add(
                x.cols(middle, to),
                -1,
                x.cols(from, middle),
                t.rows(from, middle).cols(middle, to));
        forward(x, middle, to);
    }

    private void backward(Block x, int from, int to) {
        if (to - from == 1) {
            divide(x, from, -1);
            return;
        }
        int middle = (from + to) / 2;
        backward(x, middle, to);
        context.products.addTimesAdjoint(
                x.cols(from, middle),
                -1,
                x.cols(middle, to),
                t.rows(from, middle).cols(middle, to));
        backward(x, from, middle);
    }

    /** Divides column k by the pivots, or by their conjugates if the sign is negative. */
    private void divide(Block x, int k, double sign) {
        double[] re = x.re;
        double[] im = x.im();
        for (int i = 0, at = x.at(0, k); i < x.rows; i++, at++) {
            double a = t.get(k, k) - shifts.get(i, 0);
            double b = sign * (t.getIm(k, k) - shifts.getIm(i, 0));
            double scale = 1 / (a * a + b * b);
            double real = (re[at] * a + im[at] * b) * scale;
            im[at] = (im[at] * a - re[at] * b) * scale;
            re[at] = real;
        }
    }
}
