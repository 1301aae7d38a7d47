package dev.eigsh.internal.frontal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.ordering.Evening;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The factors L D U of a sparse matrix that has been scaled and permuted. One thread at a time may solve with them. */
public final class SparseFactors {
    /** Where the rows or the columns of A have gone, and their scales. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Side(Supernodal triangle, int[] position, double[] scales) {
        static Side of(Supernodal triangle, int[] planned, double[] scales) {
            return new Side(triangle, Order.select(triangle.position, planned), scales);
        }

        void scatter(Block from, double[] to) {
            for (int i = 0; i < position.length; i++) {
                to[position[i]] = from.re[from.offset + i] * scales[i];
            }
        }

        void gather(double[] from, Block to) {
            for (int i = 0; i < position.length; i++) {
                to.re[to.offset + i] = from[position[i]] * scales[i];
            }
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

    SparseFactors(
            Context context,
            AssemblyTree tree,
            Multifrontal done,
            int[] rowPlaces,
            Evening evening,
            Pivoting pivoting,
            Field field) {
        Multifrontal.Supernode[] nodes = done.supernodes;
        Supernodal lower = new Supernodal(context, tree, f -> nodes[f].lower(), f -> nodes[f].rows());
        Supernodal upper = pivoting == Pivoting.ROWS
                ? new Supernodal(context, tree, f -> nodes[f].upper(), f -> nodes[f].cols())
                : lower;
        this.evening = evening;
        rows = Side.of(lower, rowPlaces, evening.rows());
        cols = pivoting == Pivoting.ROWS ? Side.of(upper, tree.position, evening.cols()) : rows;
        negatives = done.negatives.get();
        zeros = done.zeros.get();
        work = Block.zeros(Math.max(lower.length, upper.length), 1, field);
        inverseDiagonal = work.like(rowPlaces.length, 1);
        couplings =
                Arrays.stream(nodes).anyMatch(node -> node.couplings() != null) ? work.like(rowPlaces.length, 1) : null;
        int at = 0;
        for (Multifrontal.Supernode node : nodes) {
            if (couplings != null && node.couplings() != null) {
                couplings.rows(at, at + node.lower().cols).copyFrom(node.couplings());
            }
            for (int k = 0; k < node.lower().cols; k++) {
                inverseDiagonal.set(
                        at++, 0, node.lower().get(k, k), node.lower().getIm(k, k));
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
        in.scatter(b.real(), work.re);
        if (b.isComplex()) {
            in.scatter(b.imag(), work.im());
        } else if (work.isComplex()) {
            work.imag().clear();
        }
        in.triangle.solve(context, work);
        divide(imaginarySign);
        out.triangle.solveAdjoint(context, work);
        out.gather(work.re, x.real());
        if (work.isComplex()) {
            out.gather(work.im(), x.imag());
        }
    }

    private void divide(double imaginarySign) {
        double[] d = inverseDiagonal.re;
        if (couplings == null && !work.isComplex()) {
            double[] x = work.re;
            for (int k = 0; k < d.length; k++) {
                x[k] *= d[k];
            }
            return;
        }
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
