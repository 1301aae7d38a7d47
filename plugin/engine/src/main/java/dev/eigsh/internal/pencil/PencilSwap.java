package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.factor.PivotedQr;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.Reordering;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import java.util.Objects;

/**
 * Exchanges neighbouring diagonal blocks of a generalized Schur form (Kågström, 1993; as in dtgex2). If
 * S₁₁ X - Y S₂₂ = S₁₂ and T₁₁ X - Y T₂₂ = T₁₂, the columns of [X; -I] span the right deflating subspace of the lower block.
 * The left one is the span of their images under S and T.
 */
public final class PencilSwap extends Reordering {
    /** What a swap may leave below the diagonal, relative to the two blocks, and still be backward stable. */
    static final double ACCEPTED_ERROR = 20 * Precision.EPS;

    private final Equivalence pencil;
    private final Context small;

    public PencilSwap(Equivalence pencil) {
        super(pencil.s);
        this.pencil = pencil;
        this.small = pencil.context.aside();
    }

    @Override
    protected boolean swap(int k, int upper, int lower) {
        int size = upper + lower;
        Block s = pencil.s.square(k, k + size).copy();
        Block t = pencil.t.square(k, k + size).copy();
        int exponentOfS = Entrywise.scaleToUnit(s);
        int exponentOfT = Entrywise.scaleToUnit(t);
        boolean upperIsInfinite = upper == 1 && t.isZero(0, 0);
        boolean lowerIsInfinite = lower == 1 && t.isZero(upper, upper);
        Block v = HouseholderQr.explicit(small, size == 2 ? vector(s, t) : subspace(s, t, upper, lower), size)
                .q();
        Block u = leftBasis(small.products.times(s, v), small.products.times(t, v), lower);
        Equivalence local = new Equivalence(small, s, t, Block.identity(size, size, s.field()), null);
        local.transformCols(v, 0, size);
        local.transformRows(u, 0, 0);
        if (!drop(s, s.sub(lower, 0, upper, lower)) || !drop(t, t.sub(lower, 0, upper, lower))) {
            return false;
        }
        Factors triangular = HouseholderQr.explicit(small, t.copy(), size);
        local.transformRows(triangular.q(), 0, 0);
        t.copyFrom(triangular.form());
        // An infinite value is known by its exact zero, which has to move with it.
        if (lowerIsInfinite) {
            drop(t, t.square(0, 1));
        }
        if (upperIsInfinite) {
            drop(t, t.square(lower, size));
        }
        pencil.transformRows(Objects.requireNonNull(local.q), k, k + size);
        pencil.transformCols(v, k, k);
        pencil.s.square(k, k + size).copyFrom(Entrywise.timesPowerOfTwo(s, exponentOfS));
        pencil.t.square(k, k + size).copyFrom(Entrywise.timesPowerOfTwo(t, exponentOfT));
        return true;
    }

    /** Clears a part if it is only rounding error, and returns whether it was. */
    private static boolean drop(Block whole, Block part) {
        boolean negligible = Norms.largest(part) <= ACCEPTED_ERROR * Norms.frobenius(whole);
        if (negligible) {
            part.clear();
        }
        return negligible;
    }

    /** The null vector of t₂₂ S - s₂₂ T. It needs no division, so the two values may be equal. */
    private static Block vector(Block s, Block t) {
        Block x = s.like(2, 1);
        double unit = Precision.unitScale(s.size(1, 1) + t.size(1, 1));
        Complex alpha = s.entry(1, 1).times(unit);
        Complex beta = t.entry(1, 1).times(unit);
        x.set(0, 0, alpha.times(t.entry(0, 1)).minus(beta.times(s.entry(0, 1))));
        x.set(1, 0, beta.times(s.entry(0, 0)).minus(alpha.times(t.entry(0, 0))));
        return x;
    }

    /** Solves the two equations as one system, for the entries of X and then those of Y, column by column. */
    private Block subspace(Block s, Block t, int upper, int lower) {
        int count = upper * lower;
        Block system = Block.zeros(2 * count, 2 * count);
        Block solution = Block.zeros(2 * count, 1);
        for (int row = 0; row < 2 * count; row++) {
            Block m = row < count ? s : t;
            int i = row % upper;
            int j = row % count / upper;
            for (int p = 0; p < upper; p++) {
                system.set(row, p + j * upper, m.get(i, p));
            }
            for (int p = 0; p < lower; p++) {
                system.set(row, count + i + p * upper, -m.get(upper + p, upper + j));
            }
            solution.set(row, 0, m.get(i, upper + j));
        }
        new PivotedLu(small, system).solve(solution);
        Block basis = Block.zeros(upper + lower, lower);
        basis.rows(0, upper).copyFrom(new Block(solution.re, null, solution.offset, upper, lower, upper));
        basis.rows(upper, upper + lower).addToDiagonal(-1);
        return basis;
    }

    /** Pivoting takes the image that is the more reliable, as when the value is near zero or near infinity. */
    private Block leftBasis(Block imageUnderS, Block imageUnderT, int width) {
        Block images = imageUnderS.like(imageUnderS.rows, 2 * width);
        images.cols(0, width).copyFrom(imageUnderS.cols(0, width));
        images.cols(width, 2 * width).copyFrom(imageUnderT.cols(0, width));
        return new PivotedQr(small, images).formQ();
    }
}
