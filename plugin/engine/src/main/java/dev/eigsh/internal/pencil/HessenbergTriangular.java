package dev.eigsh.internal.pencil;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.schur.FarUpdates;
import dev.eigsh.internal.schur.Sides;
import dev.eigsh.internal.schur.Transformation;
import dev.eigsh.internal.storage.Block;

/**
 * Makes S Hessenberg while T stays triangular: each rotation that zeroes an entry of S leaves a bulge in T for one from the
 * other side (Moler and Stewart, SINUM 10(2), 1973).
 *
 * <p>A large real pencil is reduced in panels of rows (Kågström, Kressner, Quintana-Ortí and Quintana-Ortí, BIT 48, 2008). Only
 * T is rotated at once. A row of S is brought up to date when its turn comes, and the rest of S after the panel, through the
 * wave kernel. The rows are taken from the last one up, so that the rotations run in the direction of that kernel.
 */
public final class HessenbergTriangular {
    private static final String STAGE = "Hessenberg-triangular reduction";
    /** Rows or columns of S in one task. */
    private static final int STRIP = 64;

    private final Context context;
    /** The leading parts, which are not yet reduced. */
    private final Block s;

    private final Block t;
    private final Waves left;
    private final Waves right;

    private HessenbergTriangular(Equivalence pencil, int order, int rows) {
        this.context = pencil.context;
        this.s = pencil.s.square(0, order);
        this.t = pencil.t.square(0, order);
        this.left = new Waves(Waves.Kind.ROTATIONS, rows * order);
        this.right = new Waves(Waves.Kind.ROTATIONS, rows * order);
    }

    public static void reduce(Equivalence pencil) {
        Context context = pencil.context;
        if (pencil.s.isComplex() || pencil.n < context.tuning.blockedFrom() || pencil.s.isZeroBelow(1)) {
            reduceByColumns(pencil);
            return;
        }
        FarUpdates far = pencil.farUpdates();
        for (int order = pencil.n; order > 2; order -= context.tuning.panel()) {
            context.cubicProgress(STAGE, order, pencil.n);
            int rows = Math.min(context.tuning.panel(), order - 2);
            far.defer(new HessenbergTriangular(pencil, order, rows).reducePanel(rows), order);
        }
        far.finish();
    }

    /** One rotation at a time. The first row and column of Q and Z stay as they are. */
    static void reduceByColumns(Equivalence pencil) {
        int n = pencil.n;
        for (int j = 0; j < n - 2; j++) {
            pencil.context.cubicProgress(STAGE, n - j, n);
            for (int i = n - 1; i > j + 1; i--) {
                if (!pencil.s.isZero(i, j)) {
                    pencil.rotateRows(UnitaryRotation.eliminate(pencil.s, i - 1, i, j), j + 1, i - 1);
                    pencil.restoreTriangle(i - 1, n);
                }
            }
        }
    }

    /** Returns what is owed to the columns on the right, and to the bases. */
    private Sides reducePanel(int rows) {
        int n = s.rows;
        for (int i = n - 1; i >= n - rows; i--) {
            context.checkpoint();
            restoreTriangle(i - 1, eliminate(currentRow(i), i - 1));
        }
        Sides owed = new Sides(
                new Transformation.Recorded(left.inWaveOrder(), 0, n),
                new Transformation.Recorded(right.inWaveOrder(), 0, n));
        Strips.forEach(context, n, STRIP, (from, to) -> owed.right().applyToCols(context, s.rows(from, to)));
        Strips.forEach(context, n, STRIP, (from, to) -> owed.left().applyToRows(context, s.cols(from, to)));
        for (int j = 0; j < n - 2; j++) {
            s.col(j).rows(Math.max(n - rows, j + 2), n).clear();
        }
        return owed;
    }

    /** Row i of Gᵀ S Z, for the panel's rotations so far. */
    private double[] currentRow(int i) {
        double[] weights = new double[s.rows];
        weights[i] = 1;
        double[] k = left.coefficients();
        for (int run = left.runCount() - 1; run >= 0; run--) {
            double y = weights[left.length(run)];
            for (int p = left.length(run) - 1, at = left.start(run) + 2 * p; p >= 0; p--, at -= 2) {
                double x = weights[p];
                weights[p + 1] = fma(y, k[at], x * k[at + 1]);
                y = fma(y, -k[at + 1], x * k[at]);
            }
            weights[0] = y;
        }
        double[] row = new double[s.cols];
        context.products.addAdjointTimes(Block.column(row), 1, s, Block.column(weights));
        for (int run = 0; run < right.runCount(); run++) {
            rotateDown(row, 0, right.length(run), right.coefficients(), right.start(run));
        }
        return row;
    }

    /** Records the rotations of columns that zero so many first entries of the row, and returns where they are. */
    private int eliminate(double[] row, int count) {
        int start = right.addRun(0, count);
        double[] k = right.coefficients();
        double carried = row[0];
        for (int p = 0, at = start; p < count; p++, at += 2) {
            boolean skipped = carried == 0;
            RealRotation rotation = RealRotation.zeroing(row[p + 1], -carried);
            k[at] = skipped ? 1 : rotation.c();
            k[at + 1] = skipped ? 0 : rotation.s();
            carried = skipped ? row[p + 1] : rotation.r();
        }
        return start;
    }

    /**
     * Applies those rotations to T, which makes it Hessenberg, and records the rotations of rows that undo that. Both happen to
     * four columns while they are in cache.
     */
    private void restoreTriangle(int count, int ofColumns) {
        int start = left.addRun(0, count);
        double[] columns = right.coefficients();
        double[] k = left.coefficients();
        double[] data = t.re;
        for (int first = 0; first < t.cols; first += 4) {
            int end = Math.min(t.cols, first + 4);
            for (int j = first, at = ofColumns + 2 * j; j < Math.min(end, count); j++, at += 2) {
                context.kernel.rotate(j + 2, data, t.at(0, j), t.at(0, j + 1), columns[at], columns[at + 1]);
            }
            int done = end - first == 4 ? Math.min(first, count) : 0;
            if (done > 0) {
                rotateFourDown(data, t.at(0, first), t.stride, done, k, start);
            }
            for (int j = first; j < end; j++) {
                rotateDown(data, t.at(done, j), Math.min(j, count) - done, k, start + 2 * done);
                if (j < count) {
                    zeroBelow(data, t.at(j, j), k, start + 2 * j);
                }
            }
        }
    }

    private static void zeroBelow(double[] data, int diagonal, double[] k, int at) {
        k[at] = 1;
        if (data[diagonal + 1] != 0) {
            RealRotation rotation = RealRotation.zeroing(data[diagonal], data[diagonal + 1]);
            k[at] = rotation.c();
            k[at + 1] = rotation.s();
            data[diagonal] = rotation.r();
            data[diagonal + 1] = 0;
        }
    }

    /** Applies so many rotations to the neighbouring entries from {@code data[first]} on. */
    private static void rotateDown(double[] data, int first, int count, double[] k, int from) {
        double x = data[first];
        for (int p = 0; p < count; p++) {
            double y = data[first + p + 1];
            data[first + p] = fma(x, k[from + 2 * p], y * k[from + 2 * p + 1]);
            x = fma(x, -k[from + 2 * p + 1], y * k[from + 2 * p]);
        }
        data[first + count] = x;
    }

    /** The same for four columns, since in one alone each rotation waits for the last. */
    private static void rotateFourDown(double[] data, int first, int stride, int count, double[] k, int from) {
        int second = first + stride;
        int third = second + stride;
        int fourth = third + stride;
        double x0 = data[first];
        double x1 = data[second];
        double x2 = data[third];
        double x3 = data[fourth];
        for (int p = 0; p < count; p++) {
            double c = k[from + 2 * p];
            double sine = k[from + 2 * p + 1];
            double y0 = data[first + p + 1];
            double y1 = data[second + p + 1];
            double y2 = data[third + p + 1];
            double y3 = data[fourth + p + 1];
            data[first + p] = c * x0 + sine * y0;
            data[second + p] = c * x1 + sine * y1;
            data[third + p] = c * x2 + sine * y2;
            data[fourth + p] = c * x3 + sine * y3;
            x0 = c * y0 - sine * x0;
            x1 = c * y1 - sine * x1;
            x2 = c * y2 - sine * x2;
            x3 = c * y3 - sine * x3;
        }
        data[first + count] = x0;
        data[second + count] = x1;
        data[third + count] = x2;
        data[fourth + count] = x3;
    }
}
