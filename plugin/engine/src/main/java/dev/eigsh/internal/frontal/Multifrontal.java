package dev.eigsh.internal.frontal;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.ordering.AssemblyTree;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One numerical factorization: assembles and factors every front, the groups of subtrees side by side. */
final class Multifrontal {
    /** What is kept of a front: its columns of L and of Uᴴ, the part of D⁻¹ below the diagonal, and its pivots' places. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Supernode(Block lower, Block upper, @Nullable Block couplings, int[] rows, int[] cols) {}

    enum Keep {
        FACTORS,
        COUNTS
    }

    final Supernode[] supernodes;
    final AtomicInteger negatives = new AtomicInteger();
    final AtomicInteger zeros = new AtomicInteger();

    private final Context context;
    private final AssemblyTree tree;
    private final Destinations destinations;
    private final Block values;
    private final Pivoting pivoting;
    private final Keep keep;
    private final Front.@Nullable Update[] updates;

    Multifrontal(
            Context context, AssemblyTree tree, Destinations destinations, Block values, Pivoting pivoting, Keep keep) {
        this.context = context;
        this.tree = tree;
        this.destinations = destinations;
        this.values = values;
        this.pivoting = pivoting;
        this.keep = keep;
        this.supernodes = new Supernode[tree.fronts()];
        this.updates = new Front.Update[tree.fronts()];
        context.workers.forEach(tree.groups.length - 1, group -> factor(tree.groups[group], tree.groups[group + 1]));
        factor(tree.top(), tree.fronts());
    }

    /** Whether a matrix that was taken for definite is not. */
    boolean hasFailed() {
        return pivoting == Pivoting.DEFINITE && zeros.get() > 0;
    }

    private void factor(int from, int to) {
        String stage = keep == Keep.FACTORS ? "factorization" : "counting eigenvalues";
        for (int f = from; f < to && !hasFailed(); f++) {
            if (f % 64 == 0 || f >= tree.top()) {
                context.progress(stage, (double) tree.first[f] / tree.position.length);
            }
            Front front = assemble(f);
            front.factor();
            updates[f] = front.rest.rows == 0 && front.done == front.rows.length ? null : front.update();
            if (front.negatives + front.zeros > 0) {
                negatives.addAndGet(front.negatives);
                zeros.addAndGet(front.zeros);
            }
            if (keep == Keep.FACTORS) {
                Block lower = front.lower();
                supernodes[f] = new Supernode(lower, front.upper(lower), couplings(front), front.rows, front.cols);
            }
        }
    }

    private @Nullable Block couplings(Front front) {
        if (pivoting != Pivoting.SYMMETRIC) {
            return null;
        }
        Block couplings = values.like(front.done, 1);
        for (int k = 0; k < front.done; k++) {
            couplings.set(k, 0, front.coupling(k));
        }
        return couplings.isZeroBelow(-1) ? null : couplings;
    }

    /** Delayed pivots come first, so that every child's rows keep their order, and a lower triangle stays one. */
    private Front assemble(int f) {
        int delayed = 0;
        for (int child = tree.firstChild[f]; child >= 0; child = tree.sibling[child]) {
            Front.Update update = updates[child];
            delayed += update == null ? 0 : update.delayedRows().length;
        }
        int[] rows = Order.range(tree.first[f] - delayed, tree.first[f + 1]);
        int border = tree.borders[f].length;
        Front front = pivoting == Pivoting.ROWS
                ? new GeneralFront(context, rows, rows.clone(), border, values.field())
                : new HermitianFront(context, rows, border, values.field(), pivoting);
        for (int k = destinations.start[f]; k < destinations.start[f + 1]; k++) {
            int source = destinations.source[k];
            front.add(
                    delayed + destinations.row[k],
                    delayed + destinations.col[k],
                    values.re[source],
                    values.getIm(source, 0));
        }
        for (int child = tree.firstChild[f], next = 0; child >= 0; child = tree.sibling[child]) {
            Front.Update update = updates[child];
            if (update != null) {
                int count = update.delayedRows().length;
                System.arraycopy(update.delayedRows(), 0, front.rows, next, count);
                System.arraycopy(update.delayedCols(), 0, front.cols, next, count);
                front.extendAdd(update.matrix(), places(destinations.inParent[child], delayed, next, count));
                next += count;
                updates[child] = null;
            }
        }
        return front;
    }

    private static int[] places(int[] planned, int allDelayed, int firstDelayed, int count) {
        if (allDelayed == 0) {
            return planned;
        }
        int[] places = new int[count + planned.length];
        Arrays.setAll(places, i -> i < count ? firstDelayed + i : allDelayed + planned[i - count]);
        return places;
    }
}
