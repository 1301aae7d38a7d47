package dev.eigsh.internal.balance;

import dev.eigsh.BalanceMode;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An exact similarity B = S⁻¹ A S that isolates eigenvalues and evens out rows against columns. The norms are
 * Euclidean and count the diagonal, which keeps a nearly triangular matrix from being scaled without end (James,
 * Langou and Lowery, "On matrix balancing and eigenvector computation", 2014).
 */
public final class Balancing {
    /** A dense matrix needs a few, and a long chain one for each link. Stopping early only leaves it less even. */
    private static final int MOST_SWEEPS = 200;

    /** Keeps each factor of S, and its reciprocal, a normal double. */
    private static final int LARGEST_EXPONENT = 1000;

    /** A step must bring the two norms down to this share, or the sweeps might never end (as in dgebal). */
    private static final double WORTHWHILE = 0.95;

    /** If no squared norm of a row and its column differ by more, scaling gains less than its check costs. */
    private static final double EVEN_ENOUGH = 16;

    private final Block b;
    private final Isolation isolation;
    private final int[] exponents;
    private boolean scaled;
    private double largestInCore;

    /** Balances a copy of A, whose largest real or imaginary part has the given size. */
    public Balancing(Context context, Block a, double largest, BalanceMode mode) {
        isolation = mode == BalanceMode.BOTH || mode == BalanceMode.PERMUTE ? Isolation.of(a) : Isolation.none(a.rows);
        b = isolation.permutedCopy(a);
        exponents = new int[a.rows];
        largestInCore = isolation.isIdentity() ? largest : Norms.largest(core());
        if (mode == BalanceMode.BOTH || mode == BalanceMode.SCALE) {
            boolean changed = !isBalanced();
            for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
                changed = sweep(context);
                scaled |= changed;
            }
            evenOutChains();
            largestInCore = scaled ? Norms.largest(core()) : largestInCore;
        }
    }

    /** B, which is triangular outside its core. */
    public Block matrix() {
        return b;
    }

    public Block core() {
        return b.square(coreFrom(), coreTo());
    }

    public double largestInCore() {
        return largestInCore;
    }

    public int coreFrom() {
        return isolation.from();
    }

    public int coreTo() {
        return isolation.to();
    }

    public boolean hasScaled() {
        return scaled;
    }

    /** The powers of two in S, in the order of B's rows. */
    public int[] exponents() {
        return exponents;
    }

    /** The exponent of S's condition number. */
    public int spread() {
        return Scaling.spread(exponents);
    }

    /** S V, in place. */
    public void transformBack(Block v) {
        multiplyRows(v, 1);
    }

    /** S⁻ᴴ V, in place, as left eigenvectors need. */
    public void transformLeftBack(Block v) {
        multiplyRows(v, -1);
    }

    /** S F S⁻¹, which for a function F of B is the same function of A. */
    public Block undo(Block f) {
        Block scaled = new Scaling(exponents, Scaling.negated(exponents)).applyTo(f, 0);
        int[] places = Order.inverse(
                IntStream.range(0, f.rows).map(isolation::original).toArray());
        return isolation.isIdentity() ? scaled : scaled.selectCols(places).selectRows(places);
    }

    private void multiplyRows(Block v, int sign) {
        if (!scaled && isolation.isIdentity()) {
            return;
        }
        double[] factors = Arrays.stream(exponents)
                .mapToDouble(e -> Math.scalb(1.0, sign * e))
                .toArray();
        Block column = v.like(v.rows, 1);
        for (int j = 0; j < v.cols; j++) {
            column.copyFrom(v.col(j));
            for (int i = 0; i < v.rows; i++) {
                v.set(isolation.original(i), j, column.get(i, 0) * factors[i], column.getIm(i, 0) * factors[i]);
            }
        }
    }

    /** Settles the common case in one pass down the columns; a sweep has to walk along rows. */
    private boolean isBalanced() {
        Block core = core();
        double[] rows = new double[core.rows];
        double[] cols = new double[core.rows];
        double unit = Precision.unitScale(largestInCore);
        addSquares(core.real(), unit, rows, cols);
        if (core.isComplex()) {
            addSquares(core.imag(), unit, rows, cols);
        }
        for (int i = 0; i < core.rows; i++) {
            if (!Precision.isSafeSquare(rows[i])
                    || !(cols[i] < EVEN_ENOUGH * rows[i] && rows[i] < EVEN_ENOUGH * cols[i])) {
                return false;
            }
        }
        return true;
    }

    private static void addSquares(Block core, double unit, double[] rows, double[] cols) {
        for (int j = 0; j < core.cols; j++) {
            double sum = 0;
            for (int i = 0, at = core.at(0, j); i < core.rows; i++) {
                double entry = core.re[at + i] * unit;
                double square = entry * entry;
                rows[i] += square;
                sum += square;
            }
            cols[j] += sum;
        }
    }

    private void evenOutChains() {
        int[] ofCore = Symmetrizing.exponents(core());
        if (ofCore == null) {
            return;
        }
        int[] steps = new int[b.rows];
        System.arraycopy(ofCore, 0, steps, coreFrom(), ofCore.length);
        Scaling similarity = new Scaling(Scaling.negated(steps), steps);
        boolean inRange =
                IntStream.range(0, b.rows).allMatch(i -> Math.abs(exponents[i] + steps[i]) <= LARGEST_EXPONENT);
        if (inRange && similarity.exponentOf(b) < LARGEST_EXPONENT) {
            b.copyFrom(similarity.applyTo(b, 0));
            Arrays.setAll(exponents, i -> exponents[i] + steps[i]);
            scaled = true;
        }
    }

    private boolean sweep(Context context) {
        boolean changed = false;
        for (int i = coreFrom(); i < coreTo(); i++) {
            context.checkpoint();
            int step = bestStep(i);
            if (step != 0 && staysInRange(i, step)) {
                double re = b.get(i, i);
                double im = b.getIm(i, i);
                Entrywise.scaleByPowerOfTwo(b.col(i), step);
                Entrywise.scaleByPowerOfTwo(b.row(i), -step);
                b.set(i, i, re, im);
                exponents[i] += step;
                changed = true;
            }
        }
        return changed;
    }

    /** The power of two that brings the norms of row and column i closest, or 0 if that gains little. */
    private int bestStep(int i) {
        double col = Norms.frobenius(b.col(i).rows(coreFrom(), coreTo()));
        double row = Norms.frobenius(b.row(i).cols(coreFrom(), coreTo()));
        if (col == 0 || row == 0 || Double.isInfinite(col + row)) {
            return 0;
        }
        int step = (Precision.exponent(row) - Precision.exponent(col)) / 2;
        if (Math.scalb(col, step + 1) < Math.scalb(row, -step)) {
            step++;
        } else if (Math.scalb(col, step) > Math.scalb(row, 1 - step)) {
            step--;
        }
        step = Math.max(-LARGEST_EXPONENT - exponents[i], Math.min(LARGEST_EXPONENT - exponents[i], step));
        return Math.scalb(col, step) + Math.scalb(row, -step) < WORTHWHILE * (col + row) ? step : 0;
    }

    /** Entries outside the core are not in the norms, so nothing else keeps them from overflowing. */
    private boolean staysInRange(int i, int step) {
        Block growing = step > 0 ? b.col(i).rows(0, coreFrom()) : b.row(i).cols(coreTo(), b.cols);
        return Math.scalb(Norms.largest(growing), Math.abs(step)) < 0x1p1000;
    }
}
