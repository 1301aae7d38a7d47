package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.krylov.Effort;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.krylov.Search;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Chooses between products and shifts for a pencil that is not Hermitian. No count exists, so passes look for what is missed. */
final class GeneralRoute {

    /** After a shift has found the values near an end, at least so many products look for others that rank higher. */
    private static final int CONTEST = 300;

    private static final int MOST_MOVES = 6;

    private final Searches searches;
    private final ScaledPencil pencil;
    private final Ranking ranking;
    private final int wanted;

    GeneralRoute(Searches searches) {
        this.searches = searches;
        this.pencil = searches.pencil;
        this.ranking = searches.request.ranking();
        this.wanted = searches.request.count();
    }

    /** Null if M is singular and an end is wanted, which no shift can be trusted to find. */
    @Nullable
    Found find() {
        boolean outside = pencil.m == null && ranking.target().abs() > 2 * pencil.maps.norm();
        if (ranking.kind() == Ranking.Kind.NEAR && !outside) {
            Shifts.Inverse inverse = searches.shifts.beside(ranking.target());
            Search search = searches.filledNear(inverse, ranking.target(), wanted, estimates -> false);
            return inverted(search, search::complete);
        }
        if (!searches.hasProducts()) {
            return null;
        }
        // From far away, nearness is a matter of direction.
        double reach = 0x1p20 * pencil.maps.norm() + pencil.leastRow;
        Ranking usable = ranking.target().abs() > reach
                ? Ranking.near(Entrywise.phase(ranking.target()).times(reach))
                : ranking;
        Search search = searches.byProducts(searches.basis(), usable, wanted)
                .givingUpWhen(
                        estimates -> !outside && isReal(best(estimates)) && searches.haveProductsCostEnough(estimates));
        Found found = searches.finish(search, ranking, wanted);
        return found != null ? found : byShifts(search);
    }

    private Found inverted(Search search, BooleanSupplier completion) {
        boolean complete = completion.getAsBoolean();
        return new Found(searches.best(search, ranking, wanted), Found.ARNOLDI + Found.INVERTED, complete);
    }

    private Search.Estimate best(List<Search.Estimate> estimates) {
        return Collections.max(estimates, Comparator.comparingDouble(estimate -> ranking.score(estimate.value())));
    }

    private static boolean isReal(Search.Estimate estimate) {
        return Math.abs(estimate.value().im()) <= estimate.residual();
    }

    /**
     * The values nearest to a real shift beyond the end are most often the best, but one far from the axis could rank
     * higher. Such a value stands out in the spectrum, so products on the complement of the others soon show it.
     */
    private Found byShifts(Search byProducts) {
        List<Search.Estimate> first = byProducts.estimates();
        int side = ranking.kind() == Ranking.Kind.SMALLEST
                        || (ranking.kind() != Ranking.Kind.LARGEST
                                && best(first).value().re() < 0)
                ? 1
                : -1;
        double floor = pencil.m != null
                ? Double.NEGATIVE_INFINITY
                : Math.max(Shifts.gershgorin(pencil.a, side), Shifts.gershgorin(pencil.a.transposed(), side));
        Effort effort = searches.effort;

        List<Search.Estimate> known = first;
        for (int moves = 0; ; moves++) {
            double point = beyond(known, side, floor);
            double patience =
                    moves < MOST_MOVES ? effort.work() + 2 * searches.shifts.factorWork() : Double.POSITIVE_INFINITY;
            Complex target = Complex.of(side * point);
            Search search = searches.filledNear(
                    searches.shifts.beside(target),
                    target,
                    wanted,
                    estimates -> effort.work() > patience
                            && beyond(estimates, side, floor) - point
                                    > 0.9
                                            * Math.abs(side
                                                            * best(estimates)
                                                                    .value()
                                                                    .re()
                                                    - point));
            known = search.estimates();
            if (search.basis().locked() >= wanted || effort.isSpent() || moves == MOST_MOVES) {
                search.givingUpWhen(estimates -> false);
                return inverted(search, () -> search.complete() && contest(byProducts, search, target, side * floor));
            }
        }
    }

    private boolean contest(Search byProducts, Search bySolves, Complex target, double bound) {
        Complex last = bySolves.best().get(Math.min(wanted, bySolves.basis().locked()) - 1);
        double best = ranking.kind() == Ranking.Kind.MAGNITUDE ? pencil.maps.norm() : ranking.score(Complex.of(bound));
        if (pencil.m == null && ranking.score(last) >= best - Shifts.OFFSET * pencil.maps.norm()) {
            return true;
        }
        // Products cannot resolve what lies very near the end, and need not: the solves have.
        double covered = Math.max(last.minus(target).abs(), Math.max(pencil.maps.norm(), last.abs()) / 32);
        return searches.byProducts(bySolves.basis(), ranking, wanted)
                .completeOutside(byProducts, target, covered, CONTEST);
    }

    /** A point, in side · λ, that lies beyond the estimates by as much as they are uncertain. */
    private double beyond(List<Search.Estimate> estimates, int side, double floor) {
        Search.Estimate best = best(estimates);
        double top = side * best.value().re();
        double spread = estimates.stream()
                .filter(estimate -> estimate.value().re() * best.value().re() > 0)
                .mapToDouble(estimate ->
                        Math.abs(estimate.value().re() - best.value().re()))
                .max()
                .orElse(0);
        double distance = Math.max(spread, best.residual());
        double point = top - 2 * distance < floor ? floor : top - distance;
        return point < 0 && top > 0 ? 0 : point;
    }
}
