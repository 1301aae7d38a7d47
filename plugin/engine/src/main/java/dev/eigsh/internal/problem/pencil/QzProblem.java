package dev.eigsh.internal.problem.pencil;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigOptions;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.balance.Equilibration;
import dev.eigsh.internal.balance.PencilIsolation;
import dev.eigsh.internal.orthogonal.Orthogonality;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.pencil.PencilSwap;
import dev.eigsh.internal.pencil.PencilValues;
import dev.eigsh.internal.pencil.QzIteration;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.eigen.UnitsCheck;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import java.util.List;
import java.util.Objects;

/** The generalized Schur form, and its reordering. It is permuted but not scaled, since Q and Z have to be unitary. */
public final class QzProblem {
    /** A = Q S Zᴴ and B = Q T Zᴴ, with so many chosen values first. */
    public record QzFactors(Block q, Block z, Block s, Block t, int selected) {}

    /** A form, and whether the iteration has reached it. */
    public record Attempt(QzFactors form, boolean converged) {}

    private QzProblem() {}

    public static Problem<Attempt> qz(Block a, Block b) {
        Operand first = PencilProblem.checked("qz", a, b).get(0);
        return new Problem<>(first, PencilProblem.cost(a), context -> solve(context, a, b))
                .failingWith(attempt -> attempt.converged() ? null : EigenProblem.failure(EigOptions.defaults()))
                .checkedBy((context, attempt) -> checkUnits(context, a, b, attempt.form()));
    }

    private static Attempt solve(Context context, Block givenA, Block givenB) {
        PencilIsolation isolation = PencilIsolation.of(givenA, givenB);
        Block a = isolation.reordered(givenA);
        Block b = isolation.reordered(givenB);
        Block coreOfA = isolation.core(a).copy(b.field());
        Block coreOfB = isolation.core(b).copy(a.field());
        int exponentOfA = Entrywise.scaleToUnit(coreOfA);
        int exponentOfB = Entrywise.scaleToUnit(coreOfB);
        double noise = Equivalence.negligible(coreOfB.rows) * Norms.frobenius(coreOfB);
        Equivalence form = QzEigen.reduce(context, coreOfA, coreOfB, Wanted.BOTH_SIDES);
        boolean converged = QzIteration.run(form, Budget.of(Budget.DEFAULT, coreOfA.rows));
        for (int k = 0; k < form.t.rows; k++) {
            boolean alone = !QuasiTriangular.startsPair(form.s, k - 1) && !QuasiTriangular.startsPair(form.s, k);
            form.t.set(k, k, alone && form.t.get(k, k) <= noise ? 0 : form.t.get(k, k));
        }
        Orthogonality.restore(context, Objects.requireNonNull(form.q));
        Orthogonality.restore(context, Objects.requireNonNull(form.z));
        Entrywise.scaleByPowerOfTwo(form.s, exponentOfA);
        Entrywise.scaleByPowerOfTwo(form.t, exponentOfB);
        if (!isolation.isAllCore()) {
            form = form.within(a, b, isolation.from());
            form.straighten();
        }
        Block q = Objects.requireNonNull(form.q).selectRows(Order.inverse(isolation.rows));
        Block z = Objects.requireNonNull(form.z).selectRows(Order.inverse(isolation.cols));
        return new Attempt(presented("qz", q, z, form, 0), converged);
    }

    private static QzFactors presented(String operation, Block q, Block z, Equivalence form, int selected) {
        Factors left = Output.unscaled(operation, q, form.s, 0);
        Factors right = Output.unscaled(operation, z, form.t, 0);
        return new QzFactors(left.q(), right.q(), left.form(), right.form(), selected);
    }

    private static void checkUnits(Context context, Block a, Block b, QzFactors form) {
        if (Equilibration.ifWorthwhile(context, List.of(a, b)).spread() > UnitsCheck.SUSPECT) {
            Spectrum balanced = QzEigen.solve(
                    context, new BalancedPencil(context, a, b, BalanceMode.BOTH), Wanted.VALUES, Budget.DEFAULT);
            UnitsCheck.compare(
                    context,
                    "qz",
                    PencilValues.of(form.s(), form.t()),
                    balanced.values(),
                    "use eig(B), or even out the units first");
        }
    }

    /** In a real form, either member of a pair chooses both. */
    public static Problem<QzFactors> reorder(QzFactors form, boolean[] chosen) {
        return new Problem<>("reorder", form.s(), Cost.copies(4, form.s()).and(Cost.cubic(8, form.s())), context -> {
            Block q = form.q().copy();
            Block z = form.z().copy();
            Equivalence moved =
                    new Equivalence(context, form.s().copy(), form.t().copy(), q, z);
            int selected = new PencilSwap(moved).gather(context, chosen);
            if (selected < 0) {
                throw new SingularMatrixException(
                        "A chosen eigenvalue is too close to another to be moved past it, or the"
                                + " pencil is singular; choose both, or make A complex.");
            }
            Orthogonality.restore(context, q);
            Orthogonality.restore(context, z);
            return presented("reorder", q, z, moved, selected);
        });
    }
}
