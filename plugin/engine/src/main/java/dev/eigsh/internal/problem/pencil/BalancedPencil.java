package dev.eigsh.internal.problem.pencil;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.PencilIsolation;
import dev.eigsh.internal.balance.Scaling;
import dev.eigsh.internal.pencil.Staircase;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;
import java.util.List;

/**
 * An exact equivalence that isolates the values which can be read off, and evens out the rows and columns of the rest. The
 * cores of A and of B each get norm about 1, so that "infinite" and "singular" can be judged there.
 */
final class BalancedPencil {
    /** Enough for the chain of infinite values of a small system in modal form, and far below what data can tell. */
    private static final double LEEWAY = 0x1p-38;

    final PencilIsolation isolation;
    final Block a;
    final Block b;

    /** A's entries are those of {@link #a}, without the scaling, times 2 to this power; and B's likewise. */
    final int exponentOfA;

    final int exponentOfB;

    /** Whether the core's units were changed, so that its backward error says nothing of the original's. */
    final boolean scaled;

    /** How far the {@link Staircase} may go beyond backward stability, which then has to be checked too. */
    final double leeway;

    private final Block givenA;
    private final Block givenB;
    private final Scaling scaling;

    BalancedPencil(Context context, Block first, Block second, BalanceMode mode) {
        int n = first.rows;
        boolean both = mode == BalanceMode.BOTH;
        leeway = both ? LEEWAY : 0;
        givenA = first;
        givenB = second;
        isolation = both || mode == BalanceMode.PERMUTE ? PencilIsolation.of(first, second) : PencilIsolation.none(n);
        Block orderedA = isolation.reordered(first);
        Block orderedB = isolation.reordered(second);
        List<Block> cores = List.of(isolation.core(orderedA), isolation.core(orderedB));
        int size = cores.get(0).rows;
        Scaling ofCore = both || mode == BalanceMode.SCALE
                ? Equilibration.ifWorthwhile(context, cores)
                : Scaling.none(size, size);
        scaled = ofCore.spread() > 0;
        exponentOfA = exponent(ofCore, cores.get(0), first);
        exponentOfB = exponent(ofCore, cores.get(1), second);
        scaling = Scaling.none(n, n);
        System.arraycopy(ofCore.rows(), 0, scaling.rows(), isolation.from(), size);
        System.arraycopy(ofCore.cols(), 0, scaling.cols(), isolation.from(), size);
        fitBorders(orderedA, orderedB);
        a = inField(scaling.applyTo(orderedA, exponentOfA), second.field());
        b = inField(scaling.applyTo(orderedB, exponentOfB), first.field());
    }

    private static int exponent(Scaling ofCore, Block core, Block whole) {
        return core.isZeroBelow(-core.cols) ? Precision.exponent(Norms.largest(whole)) : ofCore.exponentOf(core);
    }

    private static Block inField(Block block, Field least) {
        return least == Field.COMPLEX && !block.isComplex() ? block.copy(least) : block;
    }

    /** Keeps the entries outside the core below 2 as well, so that the back substitution cannot overflow. */
    private void fitBorders(Block orderedA, Block orderedB) {
        int n = orderedA.rows;
        int from = isolation.from();
        int to = isolation.to();
        for (int j = to; j < n; j++) {
            Scaling part = new Scaling(Arrays.copyOfRange(scaling.rows(), from, to), new int[1]);
            scaling.cols()[j] = -Math.max(
                    0,
                    largest(
                            part,
                            orderedA.col(j).rows(from, to),
                            orderedB.col(j).rows(from, to)));
        }
        Scaling ofRow = new Scaling(new int[1], scaling.cols());
        for (int i = 0; i < n; i++) {
            if (i < from || i >= to) {
                scaling.rows()[i] = -largest(ofRow, orderedA.row(i), orderedB.row(i));
            }
        }
    }

    private int largest(Scaling part, Block ofA, Block ofB) {
        int inA = Norms.largest(ofA) == 0 ? Integer.MIN_VALUE : part.exponentOf(ofA) - exponentOfA;
        int inB = Norms.largest(ofB) == 0 ? Integer.MIN_VALUE : part.exponentOf(ofB) - exponentOfB;
        return Math.max(inA, inB) == Integer.MIN_VALUE ? 0 : Math.max(inA, inB);
    }

    /** Writes the α and β of an isolated value as they stand in the given matrices, but with β real and not negative. */
    void readIsolated(int k, Block ratio) {
        Complex beta = givenB.entry(isolation.rows[k], isolation.cols[k]);
        ratio.set(
                0,
                0,
                givenA.entry(isolation.rows[k], isolation.cols[k])
                        .times(Entrywise.phase(beta).conj()));
        ratio.set(0, 1, beta.abs());
    }

    /** The original's right vectors, from this pencil's. */
    Block rightVectors(Block x) {
        return transformBack(x, scaling.cols(), isolation.cols);
    }

    Block leftVectors(Block y) {
        return transformBack(y, scaling.rows(), isolation.rows);
    }

    private Block transformBack(Block vectors, int[] exponents, int[] order) {
        return isolation.isAllCore() && !scaled
                ? vectors
                : Scaling.directions(exponents, vectors).selectRows(Order.inverse(order));
    }
}
