package dev.eigsh.internal.schur;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bulge of Francis's implicit double step (Computer Journal 4, 1961 and 1962), on a real matrix. The first
 * reflector takes the first column of (H - μ₁)(H - μ₂) to a multiple of e₁, and the others restore Hessenberg form. By
 * the implicit Q theorem that equals two QR steps, in 10 n² real operations. Before move k, H is Hessenberg but for
 * the entries (k + 1, k - 1), (k + 2, k - 1) and (k + 2, k).
 */
public final class DoubleShiftBulge implements Bulge {
    /** Spares the test for a late start its divisions, unless |hₖ,ₖ₋₁ hₖ₊₁,ₖ| is this small beside the diagonal squared. */
    private static final double WORTH_TESTING = 0x1p-20;

    private final Similarity similarity;
    private final Block h;
    private final double[] column = new double[3];
    private final double[] reflector = new double[BulgeReflector.SIZE];

    public DoubleShiftBulge(Similarity similarity) {
        this.similarity = similarity;
        this.h = similarity.h;
    }

    /** One whole sweep over the active block, with a call of {@code afterMove} after each reflector. */
    public void sweep(ShiftPair shifts, int from, int to, @Nullable Runnable afterMove) {
        int start = latestStart(shifts, from, to);
        for (int k = start; k < to - 1; k++) {
            if (k > start) {
                move(k, to, reflector, 0);
            } else {
                introduce(shifts, k, to, reflector, 0);
                if (k > from) {
                    // The reflector takes the entry to its left to 1 - τ times itself; the fill below is dropped.
                    h.set(k, k - 1, h.get(k, k - 1) * (1 + reflector[2]));
                }
            }
            if (afterMove != null) {
                afterMove.run();
            }
        }
    }

    /** One sweep with a bulge for each pair, all on their way at once, three rows apart. */
    public void sweepChain(List<ShiftPair> shifts, int from, int to, @Nullable Runnable afterMove) {
        for (int lead = from; lead < to - 1 + BulgeChain.SPACING * (shifts.size() - 1); lead++) {
            for (int b = 0; b < shifts.size(); b++) {
                int k = lead - BulgeChain.SPACING * b;
                if (k == from) {
                    introduce(shifts.get(b), k, to, reflector, 0);
                } else if (k > from && k < to - 1) {
                    move(k, to, reflector, 0);
                }
            }
            if (afterMove != null) {
                afterMove.run();
            }
        }
    }

    /**
     * Two small subdiagonal entries in a row can blur the shifts on their way down. A sweep may start below them, if
     * the fill that this causes in the column before is negligible: with x the first column at k,
     * |hₖ,ₖ₋₁| (|x₁| + |x₂|) ≤ ε |x₀| (|hₖ₋₁,ₖ₋₁| + |hₖₖ| + |hₖ₊₁,ₖ₊₁|), as in dlahqr.
     */
    private int latestStart(ShiftPair shifts, int from, int to) {
        for (int k = to - 3; k > from; k--) {
            double diagonal = Math.abs(h.get(k - 1, k - 1)) + Math.abs(h.get(k, k)) + Math.abs(h.get(k + 1, k + 1));
            if (Math.abs(h.get(k, k - 1) * h.get(k + 1, k)) <= WORTH_TESTING * diagonal * diagonal) {
                shifts.firstColumn(h, k, to, column);
                double spill = (Math.abs(column[1]) + Math.abs(column[2])) / Math.abs(column[0]);
                if (Math.abs(h.get(k, k - 1)) * spill <= Precision.EPS * diagonal) {
                    return k;
                }
            }
        }
        return from;
    }

    @Override
    public List<Block> forms() {
        return List.of(h);
    }

    @Override
    public void confineTo(int top, int edge) {
        similarity.confineTo(top, edge);
    }

    @Override
    public void step(ShiftPair shifts, int k, int from, int to, double[] left, double[] right, int at) {
        if (k == from) {
            introduce(shifts, k, to, left, at);
        } else {
            move(k, to, left, at);
        }
    }

    /** Creates the bulge at row k, and leaves the reflector at {@code v[at]}. */
    private void introduce(ShiftPair shifts, int k, int to, double[] v, int at) {
        shifts.firstColumn(h, k, to, column);
        BulgeReflector.make(column[0], column[1], column[2], v, at);
        reflect(k, to, v, at);
    }

    /** Moves the bulge out of column k - 1; at the last two rows, that removes it. */
    private void move(int k, int to, double[] v, int at) {
        double[] data = h.re;
        int first = h.at(k, k - 1);
        boolean three = k + 2 < to;
        data[first] = BulgeReflector.make(data[first], data[first + 1], three ? data[first + 2] : 0, v, at);
        data[first + 1] = 0;
        if (three) {
            data[first + 2] = 0;
        }
        reflect(k, to, v, at);
    }

    private void reflect(int k, int to, double[] v, int at) {
        similarity.reflect(Math.min(3, to - k), v, at, k, k, Math.min(k + 4, to));
    }
}
