package dev.eigsh.internal.problem.schur;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.EigOptions;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.BalancedSchur;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.eigen.SymmetricEigen;
import dev.eigsh.internal.problem.eigen.UnitsCheck;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.BlockSwap;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.Similarity;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;

/** The Schur form, and the two ways of changing one: another order of its values, and a triangular T. */
public final class SchurProblem {
    /** A Schur form whose first {@code selected} values are the chosen ones. */
    public record Reordered(Block q, Block t, Block values, int selected) {}

    private SchurProblem() {}

    /** T, Q, and the product with which the borders or the symmetric vectors are updated. */
    public static Cost cost(Block a) {
        return Cost.copies(3, a).and(Cost.cubic(20, a));
    }

    public static Problem<SchurFactors> schur(Block a) {
        Operand operand = Operand.square("schur", a);
        return of(operand).checkedBy((context, form) -> {
            if (!Symmetry.holds(a)
                    && operand.balanced(context, BalanceMode.BOTH).spread() > UnitsCheck.SUSPECT) {
                Block balanced = EigenProblem.of(operand, Wanted.VALUES)
                        .solveWithin(context)
                        .values();
                UnitsCheck.compare(
                        context, "schur", form.values(), balanced, "use eig(), or take the form of balance().B");
            }
        });
    }

    public static Problem<SchurFactors> of(Operand a) {
        boolean symmetric = Symmetry.holds(a.block);
        Cost cost =
                symmetric ? SymmetricEigen.cost(a.block, EigOptions.defaults(), Wanted.RIGHT_VECTORS) : cost(a.block);
        return new Problem<>(a, cost, context -> symmetric ? symmetric(context, a) : general(context, a))
                .failingWith(form -> form.converged() ? null : EigenProblem.failure(EigOptions.defaults()));
    }

    private static SchurFactors symmetric(Context context, Operand a) {
        Spectrum found = EigenProblem.symmetric(context, a, EigOptions.defaults(), Wanted.RIGHT_VECTORS);
        Block vectors = found.vectors();
        return vectors == null
                ? general(context, a)
                : new SchurFactors(
                        vectors, Arithmetic.diagonalMatrix(found.values()), found.values(), found.converged());
    }

    private static SchurFactors general(Context context, Operand a) {
        // Scaling would cost Q its orthogonality.
        Balancing balancing = a.balanced(context, BalanceMode.PERMUTE);
        BalancedSchur schur = new BalancedSchur(context, balancing, Wanted.RIGHT_VECTORS, Budget.DEFAULT);
        Block t = schur.assemble(0);
        Block q = schur.q();
        balancing.transformBack(q);
        return new SchurFactors(q, t, schur.values, schur.converged).presented("schur");
    }

    /** In a real form, either member of a pair chooses both. */
    public static Problem<Reordered> reorder(Block q, Block t, boolean[] chosen) {
        Cost cost = Cost.copies(1, q).and(Cost.copies(1, t)).and(Cost.cubic(2, t));
        return new Problem<>("reorder", t, cost, context -> gather(context, q.copy(), t.copy(), chosen));
    }

    private static Reordered gather(Context context, Block q, Block t, boolean[] chosen) {
        int exponent = Entrywise.scaleIfExtreme(t);
        int selected = new BlockSwap(new Similarity(context.kernel, t, q)).gather(context, chosen);
        if (selected < 0) {
            throw new SingularMatrixException("A chosen eigenvalue is too close to another to be moved past it in real"
                    + " arithmetic; choose both, or use schur(complex: true).");
        }
        Block values = QuasiTriangular.eigenvalues(t);
        Entrywise.scaleByPowerOfTwo(values, exponent);
        Entrywise.clearNegativeZeros(values);
        Factors factors = Output.unscaled("reorder", q, t, exponent);
        return new Reordered(factors.q(), factors.form(), values.realIfPossible(), selected);
    }

    /** Splits the 2×2 blocks of a real Schur form, so that the diagonal holds exactly the given values. */
    public static Problem<Factors> triangular(Block q, Block t, Block values) {
        Cost cost = Cost.blocks(2, t.rows, t.cols, Field.COMPLEX);
        return new Problem<>(
                "schur", t, cost, context -> split(context, q.copy(Field.COMPLEX), t.copy(Field.COMPLEX), values));
    }

    private static Factors split(Context context, Block q, Block t, Block values) {
        for (int k = 0; k < t.rows; k++) {
            if (QuasiTriangular.startsPair(t, k)) {
                context.checkpoint();
                Complex offset = new Complex(0, values.getIm(k, 0));
                UnitaryRotation rotation = UnitaryRotation.zeroing(offset, t.entry(k + 1, k), k, k + 1);
                rotation.applyToRows(t, k, t.cols);
                rotation.applyToCols(context.kernel, t, 0, k + 2);
                rotation.applyToCols(context.kernel, q, 0, q.rows);
                t.set(k + 1, k, 0);
            }
            t.set(k, k, values.entry(k, 0));
        }
        return Output.unscaled("schur", q, t, 0);
    }
}
