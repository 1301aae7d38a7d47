package dev.eigsh.internal.pencil;

import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.schur.Reordering;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * The exchange of {@link PencilSwap} for a real pencil, by reflectors from both [X; -I] and [Y; -I], in a tenth of the time.
 * Aggressive deflation needs thousands. Where that is not stable, or a value is infinite, the careful exchange takes over.
 * T's diagonal gets either sign.
 */
final class QuickSwap extends Reordering {
    private static final int SIZE = BulgeReflector.SIZE;
    /** The length of a row of the linear system: eight unknowns at most, and the right-hand side. */
    private static final int ROW = 9;

    private final Equivalence pencil;
    private final PencilSwap careful;
    private final Equivalence trial;
    private final double[] system = new double[ROW * (ROW - 1)];
    private final Block basis = Block.zeros(4, 2);
    private final double[] left = new double[2 * SIZE];
    private final double[] right = new double[2 * SIZE];

    QuickSwap(Equivalence pencil) {
        super(pencil.s);
        this.pencil = pencil;
        this.careful = new PencilSwap(pencil);
        this.trial = new Equivalence(pencil.context, Block.zeros(4, 4), Block.zeros(4, 4), null, null);
    }

    @Override
    protected boolean swap(int k, int upper, int lower) {
        int size = upper + lower;
        if (!trySwap(k, upper, lower)) {
            return careful.swap(k, upper, lower);
        }
        for (int j = 0; j < lower; j++) {
            pencil.reflectRows(upper + 1, left, j * SIZE, k + j, k + size);
            pencil.reflectCols(upper + 1, right, j * SIZE, k + j, k, k);
        }
        copy(size, trial.s, 0, pencil.s, k);
        copy(size, trial.t, 0, pencil.t, k);
        restoreTriangle(k, lower);
        restoreTriangle(k + lower, upper);
        return true;
    }

    /** Exchanges copies of the blocks, and returns whether that has left only rounding error below them. */
    private boolean trySwap(int k, int upper, int lower) {
        int size = upper + lower;
        for (int i = k; i < k + size; i++) {
            if (pencil.t.isZero(i, i)) {
                return false;
            }
        }
        double normOfS = copy(size, pencil.s, k, trial.s, 0);
        double normOfT = copy(size, pencil.t, k, trial.t, 0);
        int count = upper * lower;
        Arrays.fill(system, 0);
        writeEquations(0, trial.s, 1 / normOfS, upper, lower);
        writeEquations(count, trial.t, 1 / normOfT, upper, lower);
        solve(2 * count);
        makeReflectors(0, upper, lower, right);
        makeReflectors(count, upper, lower, left);
        trial.confineTo(0, size);
        for (int j = 0; j < lower; j++) {
            trial.reflectRows(upper + 1, left, j * SIZE, j, 0);
            trial.reflectCols(upper + 1, right, j * SIZE, j, size, size);
        }
        return drop(trial.s, upper, lower, normOfS) && drop(trial.t, upper, lower, normOfT);
    }

    /** Copies a diagonal block, and returns the largest of its sizes. */
    private static double copy(int size, Block source, int from, Block target, int to) {
        double largest = 0;
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                double entry = source.get(from + i, from + j);
                target.re[target.at(to + i, to + j)] = entry;
                largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
            }
        }
        return largest;
    }

    /** M₁₁ X - Y M₂₂ = M₁₂, for the entries of X and then those of Y, column by column. */
    private void writeEquations(int firstRow, Block m, double unit, int upper, int lower) {
        int count = upper * lower;
        for (int j = 0, row = firstRow * ROW; j < lower; j++) {
            for (int i = 0; i < upper; i++, row += ROW) {
                for (int p = 0; p < upper; p++) {
                    system[row + p + j * upper] = m.get(i, p) * unit;
                }
                for (int p = 0; p < lower; p++) {
                    system[row + count + i + p * upper] = -m.get(upper + p, upper + j) * unit;
                }
                system[row + ROW - 1] = m.get(i, upper + j) * unit;
            }
        }
    }

    /** Elimination with partial pivoting. A singular system gives NaN, which fails the test of the trial. */
    private void solve(int n) {
        for (int k = 0; k < n; k++) {
            int pivot = k;
            for (int i = k + 1; i < n; i++) {
                pivot = Math.abs(system[i * ROW + k]) > Math.abs(system[pivot * ROW + k]) ? i : pivot;
            }
            for (int j = 0; j < ROW && pivot != k; j++) {
                double kept = system[k * ROW + j];
                system[k * ROW + j] = system[pivot * ROW + j];
                system[pivot * ROW + j] = kept;
            }
            for (int i = k + 1; i < n; i++) {
                double multiplier = system[i * ROW + k] / system[k * ROW + k];
                for (int j = 0; j < ROW; j++) {
                    system[i * ROW + j] -= multiplier * system[k * ROW + j];
                }
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            double x = system[k * ROW + ROW - 1] / system[k * ROW + k];
            system[k * ROW + ROW - 1] = x;
            for (int i = 0; i < k; i++) {
                system[i * ROW + ROW - 1] -= system[i * ROW + k] * x;
            }
        }
    }

    private void makeReflectors(int firstUnknown, int upper, int lower, double[] reflectors) {
        Arrays.fill(basis.re, 0);
        for (int j = 0; j < lower; j++) {
            for (int i = 0; i < upper; i++) {
                basis.set(i, j, system[(firstUnknown + i + j * upper) * ROW + ROW - 1]);
            }
            basis.set(upper + j, j, -1);
        }
        BulgeReflector.makeForBasis(basis, lower, reflectors);
    }

    private static boolean drop(Block m, int upper, int lower, double norm) {
        for (int j = 0; j < lower; j++) {
            for (int i = lower; i < upper + lower; i++) {
                if (!(Math.abs(m.get(i, j)) <= PencilSwap.ACCEPTED_ERROR * norm)) {
                    return false;
                }
                m.set(i, j, 0);
            }
        }
        return true;
    }

    private void restoreTriangle(int k, int size) {
        if (size == 2) {
            pencil.restoreTriangle(k, k + 2);
        }
    }
}
