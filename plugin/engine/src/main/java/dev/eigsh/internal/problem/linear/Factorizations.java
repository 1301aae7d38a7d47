package dev.eigsh.internal.problem.linear;

import dev.eigsh.QrMethod;
import dev.eigsh.StructureException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.factor.Cholesky;
import dev.eigsh.internal.factor.GivensQr;
import dev.eigsh.internal.factor.GramSchmidt;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;

/** QR, LU and Cholesky, as factors for the user to see. */
public final class Factorizations {
    /** P A = L U. */
    public record LuFactors(Block l, Block u, Block p) {}

    private Factorizations() {}

    /**
     * Q gets {@code inner} columns. R's diagonal is real and non-negative, which makes the factors of a full-rank matrix
     * unique.
     */
    public static Problem<Factors> qr(Block matrix, QrMethod method, int inner) {
        Operand a = Operand.of("qr", matrix);
        Cost cost = Cost.copies(1, matrix)
                .and(Cost.blocks(1, matrix.rows, inner, matrix.field()))
                .and(Cost.blocks(1, inner, matrix.cols, matrix.field()))
                .and(Cost.cubic(3, matrix));
        return new Problem<>(a, cost, context -> {
            Block work = a.safeCopy();
            Factors factors = switch (method) {
                case HOUSEHOLDER -> HouseholderQr.explicit(context, work, inner);
                case GIVENS -> GivensQr.explicit(context, work, inner);
                case GRAM_SCHMIDT -> GramSchmidt.factor(context, work, inner);
            };
            return Output.unscaled(a.operation, factors.q(), factors.form(), a.excess());
        });
    }

    /** The copy that is factored in place. */
    static Cost costOfLu(Block a) {
        return Cost.copies(1, a).and(Cost.cubic(2.0 / 3, a));
    }

    public static Problem<LuFactors> lu(Block a) {
        Cost cost = costOfLu(a).and(Cost.copies(2, a)).and(Cost.blocks(1, a.rows, a.rows, Field.REAL));
        return new Problem<>(Operand.of("lu", a), cost, context -> separate(new PivotedLu(context, a.copy())));
    }

    private static LuFactors separate(PivotedLu lu) {
        Block both = Output.inRange("lu", lu.factors());
        int inner = Math.min(both.rows, both.cols);
        Block u = both.rows(0, inner).copy();
        u.clearBelow(0);
        Block l = both.cols(0, inner).copy();
        for (int j = 0; j < inner; j++) {
            l.col(j).rows(0, j).clear();
            l.set(j, j, 1);
        }
        Entrywise.clearNegativeZeros(l);
        return new LuFactors(
                l, u, Block.identity(both.rows, both.rows, Field.REAL).selectRows(lu.rowOrder()));
    }

    public static Problem<Block> cholesky(Block matrix) {
        Operand a = Operand.square("cholesky", matrix);
        Symmetry.require(a.operation, matrix, "use lu() for a general one");
        return new Problem<>(a, Cost.copies(1, matrix).and(Cost.cubic(1.0 / 3, matrix)), context -> {
            Block l = Symmetry.lowerTriangle(matrix);
            int definite = Cholesky.factor(context, l);
            if (definite < l.rows) {
                int order = definite + 1;
                throw new StructureException("cholesky needs a positive definite matrix, but its leading " + order + "x"
                        + order + " block is not; eigvals() shows how far it is from that.");
            }
            return l;
        });
    }
}
