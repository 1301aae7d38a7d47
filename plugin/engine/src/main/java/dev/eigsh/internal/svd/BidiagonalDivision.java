package dev.eigsh.internal.svd;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.secular.Halves;
import dev.eigsh.internal.secular.Pieces;
import dev.eigsh.internal.secular.Poles;
import dev.eigsh.internal.secular.SecularEquation;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Divide and conquer for an upper bidiagonal matrix (Gu and Eisenstat, SIMAX 16(1), 1995; as in dbdsdc). Each value is
 * right to a few ε σ₁, and not beside its own size.
 *
 * <p>A piece has the columns from {@code from} up to {@code to}, and one row fewer; the row that follows it joins it to the
 * next. The whole gets a last column of zeros to be such a piece. A solved piece has its null vector last in V.
 */
public final class BidiagonalDivision {
    private final Context context;
    private final double[] d;
    private final double[] e;
    private final Block u;
    private final Block v;

    private BidiagonalDivision(Context context, double[] d, double[] e, Block u, Block v) {
        this.context = context;
        this.d = d;
        this.e = e;
        this.u = u;
        this.v = v;
    }

    /**
     * Leaves the singular values in d, in no order, and the vectors in U and in the leading part of V. They start as zeros,
     * of order n and n + 1.
     *
     * @param maxIterations bounds the QR sweeps on each piece
     * @return whether that sufficed
     */
    public static boolean run(Context context, double[] d, double[] e, Block u, Block v, int maxIterations) {
        BidiagonalDivision division = new BidiagonalDivision(context, d, e, u, v);
        Pieces pieces = Pieces.of(context, d.length + 1);
        AtomicBoolean converged = new AtomicBoolean(true);
        context.workers.forEach(pieces.count(), i -> {
            if (!division.solvePiece(pieces.start(i), pieces.start(i + 1), maxIterations)) {
                converged.set(false);
            }
        });
        pieces.mergeAll(context, division::merge);
        return converged.get();
    }

    private boolean solvePiece(int from, int to, int maxIterations) {
        int n = to - from - 1;
        double[] diagonal = Arrays.copyOfRange(d, from, from + n);
        double[] above = Arrays.copyOfRange(e, from, from + n);
        Block left = u.square(from, from + n);
        Block right = v.square(from, to);
        left.addToDiagonal(1);
        right.addToDiagonal(1);
        emptyLastColumn(diagonal, above, right);
        boolean converged =
                BidiagonalQr.run(context.aside(), diagonal, above, left, right.cols(0, n), Budget.of(maxIterations, n));
        for (int k = 0; k < n; k++) {
            if (diagonal[k] < 0) {
                Entrywise.scale(left.col(k), -1);
            }
            d[from + k] = Math.abs(diagonal[k]);
        }
        return converged;
    }

    /** Chases the one entry of the last column upward, and out of the matrix. */
    private void emptyLastColumn(double[] diagonal, double[] above, Block right) {
        int n = diagonal.length;
        RealRotation rotation = new RealRotation(0, -1, 0);
        for (int k = n - 1; k >= 0; k--) {
            double bulge = -rotation.s() * above[k];
            above[k] *= rotation.c();
            if (bulge == 0) {
                return;
            }
            rotation = RealRotation.zeroing(diagonal[k], bulge);
            diagonal[k] = rotation.r();
            rotation.applyToCols(context.kernel, right, k, n, 0, n + 1);
        }
    }

    /**
     * In the bases of the halves, the matrix is their values on a diagonal, with a zero for the joining row, and the weights z
     * in that row. The squares of its singular values are the eigenvalues of diag(values)² + z zᵀ. Taking the rounded squares
     * as exact changes each value by half a unit in its last place.
     */
    private void merge(int from, int middle, int to) {
        int n = to - from - 1;
        int joint = middle - from - 1;
        Block right = v.square(from, to);
        double[] values = Arrays.copyOfRange(d, from, from + n);
        values[joint] = 0;
        double[] row = {d[middle - 1], e[middle - 1]};
        int exponent =
                Precision.exponent(Math.max(Norms.largest(Block.column(values)), Norms.largest(Block.column(row))));
        Entrywise.scaleByPowerOfTwo(Block.column(values), -exponent);
        Entrywise.scaleByPowerOfTwo(Block.column(row), -exponent);
        double[] z = new double[n + 1];
        Arrays.setAll(z, j -> j <= joint ? row[0] * right.get(joint, j) : row[1] * right.get(joint + 1, j));

        u.set(middle - 1, middle - 1, 1);
        Halves ofU = new Halves(context, u.square(from, from + n), joint + 1);
        Halves ofV = new Halves(context, right, joint + 1);
        if (z[n] != 0) {
            // Of the halves' two null vectors, one combination stays null.
            RealRotation rotation = RealRotation.zeroing(z[joint], z[n]);
            ofV.rotate(rotation, joint, n);
            z[joint] = rotation.r();
        }
        Poles poles = new Poles(values, z, List.of(ofU, ofV));
        int[] kept = deflate(poles, values, z, joint);
        double[] sizes = Order.select(values, kept);
        double[] squares = Arrays.stream(sizes).map(size -> size * size).toArray();
        SecularEquation secular = new SecularEquation(context, squares, Order.select(z, kept), 1);
        int[] places = poles.vacateFront(kept);
        ofU.update(kept, places, (first, end, rowOrder) -> secular.leftVectors(first, end, rowOrder, sizes));
        ofV.update(kept, places, secular::vectors);
        // A row of zeros leaves an exact zero, though its weight was raised.
        double unit = row[0] == 0 && row[1] == 0 ? 0 : 1;
        for (int j = 0; j < n; j++) {
            d[from + j] = Math.scalb(j < kept.length ? unit * Math.sqrt(secular.root(j)) : values[j], exponent);
        }
    }

    /** The zero pole is always kept, and comes first. So its weight, and the pole next to it, are raised to rounding level. */
    private static int[] deflate(Poles poles, double[] values, double[] z, int joint) {
        double tolerance = 2 * Precision.EPS;
        int[] candidates =
                Arrays.stream(Order.ascending(values)).filter(j -> j != joint).toArray();
        int[] others = poles.deflate(candidates, tolerance, tolerance);
        if (others.length > 0) {
            values[others[0]] = Math.max(values[others[0]], tolerance / 2);
        }
        z[joint] = Math.copySign(Math.max(Math.abs(z[joint]), tolerance / 2), z[joint]);
        return IntStream.concat(IntStream.of(joint), Arrays.stream(others)).toArray();
    }
}
