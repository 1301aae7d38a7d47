package dev.eigsh.internal.frontal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.ordering.Evening;
import dev.eigsh.internal.ordering.Matching;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.sparse.SparseJoining;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;

/** The symbolic step: all that the factorizations of matrices with the same positions share, and what they will cost. */
public final class Analysis {
    /** With a larger share of its entries mirrored, a matrix keeps its diagonal, since a permutation would add fill. */
    private static final double MOSTLY_SYMMETRIC = 0.5;

    private final AssemblyTree tree;
    private final Destinations destinations;
    private final int[] rowPlaces;
    private final Pivoting pivoting;
    private final Field field;

    private Analysis(AssemblyTree tree, Compressed a, int[] rowPlaces, Pivoting pivoting) {
        this.tree = tree;
        this.rowPlaces = rowPlaces;
        this.pivoting = pivoting;
        this.field = a.field();
        this.destinations = new Destinations(tree, a, rowPlaces, pivoting);
    }

    /** For a Hermitian matrix with symmetric positions. It is null if the factor would exceed so many doubles. */
    public static @Nullable Analysis hermitian(Context context, Compressed a, double mostDoubles) {
        AssemblyTree tree = AssemblyTree.of(context, a, mostDoubles / a.field().planes);
        return tree == null ? null : new Analysis(tree, a, tree.position, Pivoting.SYMMETRIC);
    }

    /** The same for any square matrix. */
    public static @Nullable Analysis general(Context context, Compressed a, double mostDoubles) {
        Compressed graph = SparseArithmetic.sum(a, Complex.ONE, a.transposed());
        long onDiagonal = Entrywise.countNonzero(a.diagonal(0));
        double mirrored = 2.0 * a.count() - graph.count() - onDiagonal;
        boolean keepsDiagonal = 2 * onDiagonal > a.rows && mirrored >= MOSTLY_SYMMETRIC * (a.count() - onDiagonal);
        Matching matching = keepsDiagonal ? null : Matching.of(context, a);
        int[] rows = matching == null ? Order.range(0, a.rows) : matching.rows();
        if (matching != null) {
            Compressed permuted = SparseJoining.selectRows(a, rows);
            graph = SparseArithmetic.sum(permuted, Complex.ONE, permuted.transposed());
        }
        AssemblyTree tree = AssemblyTree.of(context, graph, mostDoubles / 2 / a.field().planes);
        return tree == null
                ? null
                : new Analysis(tree, a, Order.select(tree.position, Order.inverse(rows)), Pivoting.ROWS);
    }

    private int triangles() {
        return pivoting == Pivoting.ROWS ? 2 : 1;
    }

    /** The entries of one triangular factor. */
    public double entries() {
        return tree.entries();
    }

    public double operations() {
        return tree.operations() * triangles() * field.planes * field.planes;
    }

    /** The most doubles that a factorization holds, if few pivots are delayed. */
    public double doubles() {
        return tree.storage() * triangles() * field.planes;
    }

    /** The factors of a Hermitian matrix if it is positive definite, and otherwise null. */
    public @Nullable SparseFactors definite(Context context, Compressed a) {
        Evening evening = Evening.byDiagonal(a);
        Multifrontal done = run(context, evening.applyTo(a), Pivoting.DEFINITE, Multifrontal.Keep.FACTORS);
        return done.hasFailed()
                ? null
                : new SparseFactors(context, tree, done, rowPlaces, evening, Pivoting.DEFINITE, a.field());
    }

    public boolean isDefinite(Context context, Compressed a) {
        return !run(context, a, Pivoting.DEFINITE, Multifrontal.Keep.COUNTS).hasFailed();
    }

    /** L D Lᴴ after the analysis of a Hermitian matrix, and otherwise L D U. */
    public SparseFactors pivoted(Context context, Compressed a) {
        Matching matching = pivoting == Pivoting.ROWS ? Matching.of(context, a) : null;
        Evening evening = matching == null ? Evening.of(a) : matching.evening();
        Multifrontal done = run(context, evening.applyTo(a), pivoting, Multifrontal.Keep.FACTORS);
        return new SparseFactors(context, tree, done, rowPlaces, evening, pivoting, a.field());
    }

    /** The number of a Hermitian matrix's negative eigenvalues, without the memory for its factors. */
    public int negatives(Context context, Compressed a) {
        return run(context, Evening.of(a).applyTo(a), pivoting, Multifrontal.Keep.COUNTS)
                .negatives
                .get();
    }

    private Multifrontal run(Context context, Compressed a, Pivoting how, Multifrontal.Keep keep) {
        return new Multifrontal(context, tree, destinations, a.values, how, keep);
    }
}
