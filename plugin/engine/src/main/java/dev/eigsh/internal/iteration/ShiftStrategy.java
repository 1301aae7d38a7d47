package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.MultishiftQr;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.schur.SchurForm;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;
import java.util.function.Function;

/** Chooses the shifts of a step. */
public interface ShiftStrategy {
    /** The shifts for the active block, after {@code stalled} steps without a deflation. */
    List<Complex> shifts(Control control, Block active, int stalled);

    /** The same, with the conjugate of a single complex shift added if the matrix is real. */
    default List<Complex> closedShifts(Control control, Block active, int stalled) {
        List<Complex> shifts = shifts(control, active, stalled);
        if (shifts.size() == 1 && shifts.get(0).im() != 0 && !active.isComplex()) {
            Complex shift =
                    shifts.get(0).im() > 0 ? shifts.get(0) : shifts.get(0).conj();
            return List.of(shift, shift.conj());
        }
        return shifts;
    }

    /** (T - μ₁)(T - μ₂)..., or T itself for no shift. It is real if T is. */
    static Block polynomial(Context context, Block t, List<Complex> shifts) {
        Block product = null;
        for (Complex shift : shifts) {
            Block shifted = t.copy(Field.of(shift));
            shifted.addToDiagonal(shift.negate());
            product = product == null ? shifted : context.products.times(product, shifted);
        }
        return product == null ? t.copy() : t.isComplex() ? product : product.real();
    }

    /** Whether the strategy promises convergence, and so may take exceptional shifts and finish 2×2 blocks. */
    default boolean isRobust() {
        return false;
    }

    /** Why the iteration can stall, and what to try. */
    default String advice() {
        return "the matrix has defeated the exceptional shifts, which is a bug worth reporting; try eig() or schur()";
    }

    /** No shift: subdiagonal entries shrink by the ratios of the eigenvalues. */
    record None() implements ShiftStrategy {
        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            return List.of();
        }

        @Override
        public String advice() {
            return "without a shift, eigenvalues of equal or nearly equal magnitude do not separate;"
                    + " try shift: 'wilkinson'";
        }
    }

    /** The same shift at every step. */
    record Fixed(Complex shift) implements ShiftStrategy {
        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            return List.of(control.scaled(shift));
        }

        @Override
        public String advice() {
            return "a fixed shift cannot separate eigenvalues that are equally far from it;"
                    + " try another, or shift: 'wilkinson'";
        }
    }

    /** The last diagonal entry. */
    record Rayleigh() implements ShiftStrategy {
        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            return List.of(active.entry(active.rows - 1, active.rows - 1));
        }

        @Override
        public String advice() {
            return "the Rayleigh shift stalls midway between eigenvalues, and on a real matrix it cannot approach a"
                    + " complex one; try shift: 'wilkinson'";
        }
    }

    /** The user's function of the active block. */
    record Custom(Function<Block, Complex> function) implements ShiftStrategy {
        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            return List.of(control.scaled(function.apply(control.unscaled(active))));
        }

        @Override
        public String advice() {
            return "the function's shifts do not approach an eigenvalue of the active block; try shift: 'wilkinson'";
        }
    }

    /** The eigenvalue of the trailing 2×2 block that is nearer its last entry. */
    record Wilkinson() implements ShiftStrategy {
        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            return List.of(pairOrRescue(active, stalled).second());
        }

        @Override
        public boolean isRobust() {
            return true;
        }
    }

    /** Both eigenvalues of the trailing 2×2 block. */
    record Francis() implements ShiftStrategy {
        /** Two real shifts can cycle on a spectrum that is symmetric about their midpoint. */
        private static final int NEARER_TWICE_AFTER = 10;

        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            ShiftPair pair = pairOrRescue(active, stalled);
            boolean conjugates = !active.isComplex() && pair.first().im() != 0;
            return List.of(stalled > NEARER_TWICE_AFTER && !conjugates ? pair.second() : pair.first(), pair.second());
        }

        @Override
        public boolean isRobust() {
            return true;
        }
    }

    /** The eigenvalues of a larger trailing block. */
    record Multishift() implements ShiftStrategy {
        @Override
        public List<Complex> shifts(Control control, Block active, int stalled) {
            int n = active.rows;
            int bulges = Math.min(MultishiftQr.bulgeCount(n), (n - 1) / 2);
            if (bulges == 1) {
                return new Francis().shifts(control, active, stalled);
            }
            Block window = active.square(n - 2 * bulges, n).copy();
            int exponent = Entrywise.scaleToUnit(window);
            HouseholderHessenberg.reduce(control.context.aside(), window);
            window.clearBelow(1);
            SchurForm.reduce(control.context.aside(), window, null, Budget.of(Budget.DEFAULT, window.rows));
            Block values = QuasiTriangular.eigenvalues(window);
            Entrywise.scaleByPowerOfTwo(values, exponent);
            return ShiftPair.flatten(MultishiftQr.shifts(active, values, 0, n, bulges, stalled));
        }

        @Override
        public boolean isRobust() {
            return true;
        }
    }

    private static ShiftPair pairOrRescue(Block active, int stalled) {
        return ShiftPair.isExceptionDue(stalled)
                ? ShiftPair.rescue(active, 0, active.rows, stalled)
                : ShiftPair.trailing(active, active.rows);
    }
}
