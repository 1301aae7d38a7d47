package dev.eigsh.internal.frontal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.ordering.Evening;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;
/** The factors L D U of a sparse matrix that has been scaled and permuted. One thread at a time may solve with them. */
public final class SparseFactors {
    /** Where the rows or the columns of A have gone, and their scales. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Side(Supernodal triangle, int[] position, double[] scales) {
        static Side of(Supernodal triangle, int[] planned, double[] scales) {
            return new Side(triangle, Order.select(triangle.position, planned), scales);
        }
    }

    public final Evening evening;

    private final Side rows;
    private final Side cols;
    private final Block inverseDiagonal;
    private final @Nullable Block couplings;
    private final Block work;
    private final int negatives;
    private final int zeros;

    SparseFactors(AssemblyTree tree, Multifrontal done, int[] rowPlaces, Evening evening, Pivoting pivoting, Field field) {
        Multifrontal.Supernode[] nodes = done.supernodes;
        Supernodal lower = new Supernodal(tree, f -> nodes[f].lower(), f -> nodes[f].rows());
        Supernodal upper = pivoting == Pivoting.ROWS ? new Supernodal(tree, f -> nodes[f].upper(), f -> nodes[f].cols()) : lower;
        this.evening = evening;
        rows = Side.of(lower, rowPlaces, evening.rows());
        cols = pivoting == Pivoting.ROWS ? Side.of(upper, tree.position, evening.cols()) : rows;
        negatives = done.negatives.get();
        zeros = done.zeros.get();
        work = Block.zeros(Math.max(lower.length, upper.length), 1, field);
        inverseDiagonal = work.like(rowPlaces.length, 1);
        couplings = pivoting == Pivoting.SYMMETRIC ? work.like(rowPlaces.length, 1) : null;
        int at = 0;
        for (Multifrontal.Supernode node : nodes) {
            if (couplings != null && node.couplings() != null) {
                couplings.rows(at, at + node.lower().cols).copyFrom(node.couplings());
            }
            for (int k = 0; k < node.lower().cols; k++) {
                inverseDiagonal.set(at++, 0, node.lower().get(k, k), node.lower().getIm(k, k));
            }
        }
    }

    /** Whether a pivot was zero. The solves are then of no use. */
    public boolean isSingular() {
        return zeros > 0;
    }

    /** The number of a Hermitian matrix's negative eigenvalues, by Sylvester's law of inertia. */
    public int negatives() {
        return negatives;
    }

    /** x = A⁻¹ b, for columns that may be the same. */
    public void solve(Context context, Block b, Block x) {
        solve(context, b, x, rows, cols, 1);
    }

    /** x = A⁻ᴴ b. */
    public void solveAdjoint(Context context, Block b, Block x) {
        solve(context, b, x, cols, rows, -1);
    }

    private void solve(Context context, Block b, Block x, Side in, Side out, double imaginarySign) {
        if (x.isComplex() && !work.isComplex()) {
            solve(context, b.real(), x.real(), in, out, imaginarySign);
            solve(context, b.imag(), x.imag(), in, out, imaginarySign);
            return;
        }
        for (int i = 0; i < b.rows; i++) {
            work.set(in.position[i], 0, b.get(i, 0) * in.scales[i], b.getIm(i, 0) * in.scales[i]);
        }
        in.triangle.solve(context, work);
        divide(imaginarySign);
        out.triangle.solveAdjoint(context, work);
        for (int i = 0; i < x.rows; i++) {
            x.set(i, 0, work.re[out.position[i]] * out.scales[i], work.getIm(out.position[i], 0) * out.scales[i]);
        }
    }

    private void divide(double imaginarySign) {
        double[] d = inverseDiagonal.re;
        for (int k = 0; k < d.length; k++) {
            if (couplings != null && !couplings.isZero(k, 0)) {
                Complex first = work.entry(k, 0);
                Complex second = work.entry(k + 1, 0);
                Complex coupling = couplings.entry(k, 0);
                work.set(k, 0, first.times(d[k]).plus(second.times(coupling.conj())));
                k++;
                work.set(k, 0, first.times(coupling).plus(second.times(d[k])));
            } else if (work.isComplex()) {
                work.set(k, 0, work.entry(k, 0).times(new Complex(d[k], imaginarySign * inverseDiagonal.getIm(k, 0))));
            } else {
                work.re[k] *= d[k];
            }
        }
    }
}
