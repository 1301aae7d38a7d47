package dev.eigsh.internal.factor;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;

/** Triangular solves in place. They halve the triangle, so that nearly all the work is matrix multiplication. */
public final class Triangular {
    /** What a triangle has on its diagonal. */
    public enum Diagonal {
        STORED,
        ONES
    }

    /** The order in which the unknowns come out. */
    private enum Direction {
        FORWARD,
        BACKWARD
    }

    /** Right-hand sides from which it pays to transpose them, so that the vector loops run across them. */
    private static final int MANY = 12;
    /** Right-hand sides in one task of a leaf. With 32 unknowns they fill a first-level cache. */
    private static final int STRIP = 128;

    private final Context context;
    private final Orientation orientation;
    private final Direction direction;
    private final Diagonal diagonal;

    private Triangular(Context context, Orientation orientation, Direction direction, Diagonal diagonal) {
        this.context = context;
        this.orientation = orientation;
        this.direction = direction;
        this.diagonal = diagonal;
    }

    /** B = L⁻¹ B, from the lower triangle of l. */
    public static void solveLower(Context context, Block l, Diagonal diagonal, Block b) {
        new Triangular(context, Orientation.AS_STORED, Direction.FORWARD, diagonal).solve(l, b);
    }

    /** B = L⁻ᴴ B. */
    public static void solveLowerAdjoint(Context context, Block l, Diagonal diagonal, Block b) {
        new Triangular(context, Orientation.TRANSPOSED, Direction.BACKWARD, diagonal).solve(l, b);
    }

    /** B = U⁻ᴴ B. */
    public static void solveUpperAdjoint(Context context, Block u, Block b) {
        new Triangular(context, Orientation.TRANSPOSED, Direction.FORWARD, Diagonal.STORED).solve(u, b);
    }

    /** B = U⁻¹ B, from the upper triangle of u. */
    public static void solveUpper(Context context, Block u, Block b) {
        new Triangular(context, Orientation.AS_STORED, Direction.BACKWARD, Diagonal.STORED).solve(u, b);
    }

    /** B = B L⁻ᴴ. */
    public static void solveFromRight(Context context, Block l, Block b) {
        new Triangular(context, Orientation.AS_STORED, Direction.FORWARD, Diagonal.STORED).solveFromRight(l, b);
    }

    /** An estimate of ‖U‖₁ ‖U⁻¹‖₁, for a U with zeros below its diagonal. It is infinite if U is singular. */
    public static double conditionOfUpper(Context context, Block u) {
        return Norms.one(u)
                * NormEstimate.one(
                        u.rows, u.field(), x -> solveUpper(context, u, x), x -> solveUpperAdjoint(context, u, x));
    }

    /** Where to halve a matrix that is larger than one panel, so that the leading half consists of whole panels. */
    static int middle(int order, int panel) {
        return (order + panel) / (2 * panel) * panel;
    }

    private void solve(Block t, Block b) {
        int n = t.rows;
        if (n <= context.tuning.panel()) {
            solveLeaf(t, b);
            return;
        }
        context.checkpoint();
        int cut = middle(n, context.tuning.panel());
        int first = direction == Direction.FORWARD ? 0 : cut;
        int second = cut - first;
        Block known = b.sub(first, 0, first == 0 ? cut : n - cut, b.cols);
        Block rest = b.sub(second, 0, n - known.rows, b.cols);
        solve(t.square(first, first + known.rows), known);
        if (orientation == Orientation.AS_STORED) {
            context.products.add(rest, -1, t.sub(second, first, rest.rows, known.rows), known);
        } else {
            context.products.addAdjointTimes(rest, -1, t.sub(first, second, known.rows, rest.rows), known);
        }
        solve(t.square(second, second + rest.rows), rest);
    }

    private void solveFromRight(Block l, Block b) {
        int n = l.rows;
        if (n <= context.tuning.panel()) {
            Block weights = l.adjoint();
            Strips.forEach(context, b.rows, STRIP, (from, to) -> substituteColumns(weights, b.rows(from, to)));
            return;
        }
        int cut = middle(n, context.tuning.panel());
        solveFromRight(l.square(0, cut), b.cols(0, cut));
        context.products.addTimesAdjoint(b.cols(cut, n), -1, b.cols(0, cut), l.sub(cut, 0, n - cut, cut));
        solveFromRight(l.square(cut, n), b.cols(cut, n));
    }

    private void solveLeaf(Block t, Block b) {
        if (!b.isComplex() && (b.cols < MANY || t.rows < MANY / 2)) {
            for (int j = 0; j < b.cols; j++) {
                substitute(t, b.re, b.at(0, j));
            }
            return;
        }
        Block weights = orientation == Orientation.AS_STORED ? t.adjoint() : t;
        Strips.forEach(context, b.cols, STRIP, (from, to) -> {
            Block part = b.cols(from, to);
            Block rows = part.adjoint();
            substituteColumns(weights, rows);
            part.copyAdjointFrom(rows);
        });
    }

    /** One real right-hand side, at {@code x[at]}. */
    private void substitute(Block t, double[] x, int at) {
        int n = t.rows;
        double[] data = t.re;
        int down = orientation == Orientation.AS_STORED ? 1 : t.stride;
        int across = t.stride + 1 - down;
        boolean forward = direction == Direction.FORWARD;
        for (int step = 0; step < n; step++) {
            int j = forward ? step : n - 1 - step;
            int column = t.offset + j * across;
            if (diagonal == Diagonal.STORED) {
                x[at + j] /= data[column + j * down];
            }
            double weight = -x[at + j];
            for (int i = forward ? j + 1 : 0, end = forward ? n : j; i < end; i++) {
                x[at + i] = fma(data[column + i * down], weight, x[at + i]);
            }
        }
    }

    /** Y = Y W⁻¹, where W is the adjoint of the triangle that is solved with. */
    private void substituteColumns(Block w, Block y) {
        int n = w.rows;
        for (int step = 0; step < n; step++) {
            int j = direction == Direction.FORWARD ? step : n - 1 - step;
            int known = direction == Direction.FORWARD ? 0 : j + 1;
            context.products.add(y.col(j), -1, y.cols(known, known + step), w.sub(known, j, step, 1));
            if (diagonal == Diagonal.STORED) {
                Entrywise.divide(y.col(j), w.entry(j, j));
            }
        }
    }
}
