package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.schur.Deflation;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * The QZ algorithm (Moler and Stewart, SINUM 10(2), 1973): the QR algorithm on S T⁻¹, of which only the corners that
 * give the shifts are ever formed. A real pencil keeps a 2×2 block in S for each complex pair.
 */
public final class QzIteration {
    /**
     * Sweeps without a deflation after which |sₖ,ₖ₋₁| ≤ ε ‖S‖ suffices. It comes sooner than for one matrix, because
     * an infinite or zero value has no diagonal entry beside which its link could become small.
     */
    private static final int NORMWISE_AFTER = 4;

    /** Idle sweeps, two exceptional ones among them, after which the shifts come from the other end. */
    private static final int LONG_STALL = 25;

    /** Steps with many shifts and no deflation, after which single sweeps take over with their remedies for a stall. */
    private static final int MOST_IDLE_WINDOWS = 6;

    private final Equivalence pencil;
    private final @Nullable MultishiftQz multishift;
    private final Block s;
    private final Block t;
    private final double noiseInS;
    private final double noiseInT;

    private QzIteration(Equivalence pencil, double noiseInS, double noiseInT) {
        this.pencil = pencil;
        this.s = pencil.s;
        this.t = pencil.t;
        this.noiseInS = noiseInS;
        this.noiseInT = noiseInT;
        boolean large = !s.isComplex() && pencil.n >= pencil.context.tuning.multishiftFrom();
        this.multishift = large
                ? new MultishiftQz(
                        pencil,
                        window -> new QzIteration(window, noiseInS, noiseInT)
                                .iterate(Budget.of(Budget.DEFAULT, window.n)))
                : null;
    }

    /**
     * S and T have norm about 1. Leaves T's diagonal real and non-negative, and returns whether the budget sufficed. Without Q and
     * Z, only the diagonal blocks are computed.
     */
    public static boolean run(Equivalence pencil, Budget budget) {
        double noiseInS = Precision.EPS * Norms.frobenius(pencil.s);
        double noiseInT = Precision.EPS * Norms.frobenius(pencil.t);
        boolean converged = new QzIteration(pencil, noiseInS, noiseInT).iterate(budget);
        pencil.confineTo(0, pencil.n);
        pencil.straighten();
        return converged;
    }

    private boolean iterate(Budget budget) {
        int stalled = 0;
        int idle = 0;
        double lowest = 0;
        int windows = 0;
        int to = pencil.n;
        while (to > 0) {
            pencil.context.cubicProgress("QZ iteration", to, pencil.n);
            int from = activeStart(to, stalled);
            int singular = lastZeroPivot(from, to);
            if (pencil.q == null && pencil.z == null) {
                pencil.confineTo(from, to);
            }
            if (to - from > 1 && singular >= from) {
                catchUp();
                deflateInfinite(singular, from, to);
            } else if (to - from == 1 || (to - from == 2 && isRealBlockOfPair(from))) {
                if (to - from == 2 && s.size(from + 1, from) <= 2 * noiseInS) {
                    // A double real value that rounding has split would get only one vector.
                    s.set(from + 1, from, 0);
                }
                to = from;
                stalled = 0;
                windows = 0;
            } else if (!budget.spend()) {
                break;
            } else if (multishift != null && to - from > 2 && windows < MOST_IDLE_WINDOWS) {
                multishift.step(from, to, windows++);
            } else {
                catchUp();
                // A defective value converges only linearly, and a change of shifts would undo what it has gained.
                double link = weakestLink(from, to);
                if (stalled++ == 0 || link < lowest / 2) {
                    lowest = link;
                    idle = 0;
                }
                sweep(shifts(from, to, idle++), from, to);
            }
        }
        catchUp();
        return to == 0;
    }

    /** Rotations that are applied at once must not overtake what is still owed to the far entries. */
    private void catchUp() {
        if (multishift != null) {
            multishift.finish();
        }
    }

    private int activeStart(int to, int stalled) {
        double floor = stalled < NORMWISE_AFTER ? Precision.TINY : noiseInS;
        for (int k = to - 1; k > 0; k--) {
            if (s.size(k, k - 1) <= floor || Deflation.isSmallBesideDiagonal(s, k, Precision.EPS)) {
                s.set(k, k - 1, 0);
                return k;
            }
        }
        return 0;
    }

    private double weakestLink(int from, int to) {
        double weakest = Double.POSITIVE_INFINITY;
        for (int k = from + 1; k < to; k++) {
            weakest = Math.min(weakest, s.size(k, k - 1));
        }
        return weakest;
    }

    private int lastZeroPivot(int from, int to) {
        for (int k = to - 1; k >= from; k--) {
            if (t.size(k, k) <= noiseInT) {
                t.set(k, k, 0);
                return k;
            }
        }
        return -1;
    }

    /** Moves a zero on T's diagonal to the end of the block, where it splits off an infinite eigenvalue. */
    private void deflateInfinite(int zero, int from, int to) {
        for (int k = zero; k < to - 1; k++) {
            pencil.rotateRows(UnitaryRotation.eliminate(t, k, k + 1, k + 1), Math.max(from, k - 1), k + 2);
            if (k > from) {
                pencil.zeroFromRight(s, k + 1, k - 1, k + 2, k + 1);
            }
        }
        pencil.zeroFromRight(s, to - 1, to - 2, to, to);
    }

    private boolean isRealBlockOfPair(int k) {
        return !s.isComplex() && ShiftPair.trailing(quotient(k, 2), 2).first().im() != 0;
    }

    /** S T⁻¹ for the diagonal block of this size at k. */
    private Block quotient(int k, int size) {
        return PencilValues.quotient(s, t, k, size);
    }

    /** The shift after {@code idle} sweeps that brought no subdiagonal entry nearer to zero. */
    private Complex shifts(int from, int to, int idle) {
        // Huge eigenvalues at the bottom make shifts that the top cannot feel, so a long stall borrows from the top.
        boolean fromTop = idle > LONG_STALL && idle / LONG_STALL % 2 == 1;
        if (!ShiftPair.isExceptionDue(idle)) {
            return ShiftPair.trailing(quotient(fromTop ? from : to - 2, 2), 2).second();
        }
        int size = Math.min(3, to - from);
        Complex shift = ShiftPair.rescue(quotient(fromTop ? from : to - size, size), 0, size, idle)
                .first();
        return size == 2 && !s.isComplex() ? Complex.of(shift.re()) : shift;
    }

    /** One step with the shift, and if the pencil is real and the shift is not, with its conjugate too. */
    private void sweep(Complex shift, int from, int to) {
        if (!s.isComplex() && shift.im() != 0) {
            new PencilBulge(pencil).sweep(ShiftPair.conjugates(shift), from, to);
            return;
        }
        Complex head = s.entry(from, from).minus(shift.times(t.entry(from, from)));
        for (int k = from; k < to - 1; k++) {
            UnitaryRotation rotation = k == from
                    ? UnitaryRotation.zeroing(head, s.entry(k + 1, k), k, k + 1)
                    : UnitaryRotation.eliminate(s, k, k + 1, k - 1);
            pencil.rotateRows(rotation, k, k);
            pencil.restoreTriangle(k, Math.min(k + 3, to));
        }
    }
}
