package dev.eigsh.commonsmath.internal;

/** Triangular solves in place. They halve the triangle, so that with many right-hand sides the engine's product does the work. */
public enum Substitution {
    /** With ones on the diagonal, whatever is stored there. */
    UNIT_LOWER,
    LOWER,
    UPPER;

    /** With fewer right-hand sides, copying the triangle's parts costs more than the product saves. */
    private static final int MANY = 8;

    /** B = T⁻¹ B, for as many leading rows of B as the triangle in t has. */
    public void solve(Rows t, Rows b) {
        solve(t, b, 0, Math.min(t.rows, t.cols));
    }

    private void solve(Rows t, Rows b, int from, int to) {
        if (to - from <= Rows.LARGE || b.cols < MANY) {
            substitute(t, b, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        if (this == UPPER) {
            solve(t, b, middle, to);
            b.add(from, 0, -1, t.part(from, middle, middle, to).times(b.part(middle, to, 0, b.cols)));
            solve(t, b, from, middle);
        } else {
            solve(t, b, from, middle);
            b.add(middle, 0, -1, t.part(middle, to, from, middle).times(b.part(from, middle, 0, b.cols)));
            solve(t, b, middle, to);
        }
    }

    private void substitute(Rows t, Rows b, int from, int to) {
        Rows.checkInterrupt();
        int width = b.cols;
        for (int step = from; step < to; step++) {
            int i = this == UPPER ? from + to - 1 - step : step;
            int known = this == UPPER ? i + 1 : from;
            if (width == 1) {
                b.data[i] -= Rows.dot(t.data, i * t.cols + known, b.data, known, step - from);
            }
            for (int k = known; width > 1 && k < known + step - from; k++) {
                Rows.addScaled(b.data, i * width, -t.get(i, k), b.data, k * width, width);
            }
            for (int j = 0; j < width && this != UNIT_LOWER; j++) {
                b.data[i * width + j] /= t.get(i, i);
            }
        }
    }
}
