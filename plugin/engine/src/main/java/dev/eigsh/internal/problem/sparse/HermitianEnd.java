package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.krylov.Search;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values at one end of a Hermitian pencil's spectrum, by shift and invert. The shift lies just outside, as a Cholesky
 * factorization shows, and moves closer if the iteration is slow. Here the end is always the low one, of side · λ.
 */
final class HermitianEnd {

    /** With a singular M, a value this far beyond the rows of A counts as infinite. */
    private static final double INFINITE = 0x1p30;

    private static final int MOST_MOVES = 12;

    private final Searches searches;
    private final ScaledPencil pencil;
    private final Shifts shifts;
    private final int side;

    /** The highest point that is known to be below all values, and the lowest that is known not to be. */
    private double floor;

    private double ceiling = Double.POSITIVE_INFINITY;

    /** What {@link #below} subtracts: a singular M can leave negative pivots at any shift. Null until it is needed. */
    private @Nullable Integer base;

    /** The side is 1 for the smallest values, and -1 for the largest. */
    HermitianEnd(Searches searches, int side) {
        this.searches = searches;
        this.pencil = searches.pencil;
        this.shifts = searches.shifts;
        this.side = side;
        double bound = pencil.m == null ? Shifts.gershgorin(pencil.a, side) : Double.NEGATIVE_INFINITY;
        floor = bound - Shifts.OFFSET * Math.max(pencil.leastRow, Math.abs(bound));
        base = pencil.structure.isDefinite() ? Integer.valueOf(0) : null;
    }

    Ranking ranking() {
        return Ranking.of(side > 0 ? Ranking.Kind.SMALLEST : Ranking.Kind.LARGEST);
    }

    /** The number of values beyond this point, toward the end. */
    int below(double point) {
        return point <= floor ? 0 : toward(shifts.negatives(side * point)) - base();
    }

    private int toward(int negatives) {
        return side > 0 ? negatives : pencil.order() - negatives;
    }

    private int base() {
        if (base == null) {
            base = toward(shifts.negatives(-side * INFINITE * Math.max(pencil.maps.norm(), pencil.leastRow)));
        }
        return base;
    }

    /** The k values at the end, given what is known of them, which may be nothing. */
    Found find(int wanted, List<Search.Estimate> known) {
        Shifts.Inverse inverse = known.isEmpty() ? blindly() : closeTo(known, wanted);
        for (int moves = 0; ; moves++) {
            double shift = inverse.shift().re();
            double patience =
                    moves < MOST_MOVES ? searches.effort.work() + 2 * shifts.factorWork() : Double.POSITIVE_INFINITY;
            Search search = searches.bySolves(inverse, Ranking.near(inverse.shift()), wanted)
                    .givingUpWhen(estimates -> searches.effort.work() > patience && isFarFrom(estimates, wanted));
            Search.Outcome outcome = search.fill();
            double escape =
                    outcome == Search.Outcome.STOPPED || moves > MOST_MOVES ? 0 : searches.escape(search, wanted);
            if (escape > 0) {
                moves = MOST_MOVES;
                floor = Double.NEGATIVE_INFINITY;
                inverse = descend(side * shift, escape, 8);
            } else if (outcome == Search.Outcome.STOPPED && !searches.effort.isSpent()) {
                inverse = closeTo(search.estimates(), wanted);
            } else {
                search.givingUpWhen(estimates -> false);
                Census.Verdict verdict =
                        Census.complete(searches, search, shift, wanted, radius -> below(side * shift + radius));
                return verdict.of(searches.best(search, ranking(), wanted), pencil.structure);
            }
        }
    }

    /** Most matrices that come without estimates are semidefinite, with their values starting near zero. */
    private Shifts.Inverse blindly() {
        double top = Math.max(0, floor);
        Shifts.Inverse inverse = attempt(floor > 0 ? floor : -Shifts.OFFSET * pencil.leastRow);
        return inverse != null ? inverse : descend(top, 64 * Shifts.OFFSET * pencil.typicalRow, 1024);
    }

    private double[] sorted(List<Search.Estimate> estimates) {
        return estimates.stream()
                .mapToDouble(estimate -> side * estimate.value().re())
                .sorted()
                .toArray();
    }

    /** How far below the lowest estimate a shift should lie: no nearer than the values lie to each other. */
    private double spread(double[] values, int wanted) {
        double spacing = (values[Math.min(values.length - 1, wanted)] - values[0]) / 2;
        return Math.max(spacing, 64 * Shifts.OFFSET * Math.max(pencil.leastRow, Math.abs(values[0])));
    }

    private boolean isFarFrom(List<Search.Estimate> estimates, int wanted) {
        double[] values = sorted(estimates);
        return Math.min(values[0], ceiling) - floor > 16 * spread(values, wanted);
    }

    private Shifts.Inverse closeTo(List<Search.Estimate> estimates, int wanted) {
        double[] values = sorted(estimates);
        double spread = spread(values, wanted);
        // Estimates that are still on their way lie about as far from the end as from each other.
        if (values[0] > -spread && values[0] < 4 * spread && floor < 0 && ceiling > 0) {
            Shifts.Inverse atZero = attempt(-Shifts.OFFSET * pencil.leastRow);
            if (atZero != null) {
                return atZero;
            }
        }
        return descend(Math.min(values[0], ceiling), spread, 4);
    }

    /** Tries shifts further and further below a point, until one lies outside. */
    private Shifts.Inverse descend(double top, double first, double factor) {
        double farthest = 0x1p60 * (pencil.maps.norm() + pencil.leastRow);
        for (double distance = first; distance < farthest; distance *= factor) {
            Shifts.Inverse inverse = attempt(top - 2 * distance < floor ? floor : top - distance);
            if (inverse != null) {
                return inverse;
            }
        }
        throw Shifts.singularPencil();
    }

    private Shifts.@Nullable Inverse attempt(double point) {
        Shifts.Inverse inverse = base == null || base == 0 ? shifts.definite(side * point, side) : null;
        if (inverse != null) {
            base = 0;
        } else if (base() > 0) {
            inverse = shifts.pivoted(Complex.of(side * point));
            inverse = inverse != null && toward(inverse.negatives()) == base() ? inverse : null;
        }
        if (inverse != null) {
            floor = point;
        } else {
            ceiling = Math.min(ceiling, point);
            floor = floor < point ? floor : Double.NEGATIVE_INFINITY;
        }
        return inverse;
    }
}
