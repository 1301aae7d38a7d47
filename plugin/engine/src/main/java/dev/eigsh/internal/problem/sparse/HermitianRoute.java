package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.krylov.Search;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Chooses between products and shifts for a Hermitian pencil. */
final class HermitianRoute {

    /** The low end of a semidefinite matrix seldom takes fewer products than this, and mostly far more. */
    private static final int FEWEST_PRODUCTS = 1500;

    private final Searches searches;
    private final ScaledPencil pencil;
    private final int wanted;

    HermitianRoute(Searches searches) {
        this.searches = searches;
        this.pencil = searches.pencil;
        this.wanted = searches.request.count();
    }

    Found find() {
        Ranking ranking = searches.request.ranking();
        return switch (ranking.kind()) {
            case SMALLEST -> end(1);
            case LARGEST -> end(-1);
            case MAGNITUDE -> magnitude(ranking);
            case NEAR -> near(ranking.target().re());
        };
    }

    private Found end(int side) {
        HermitianEnd end = new HermitianEnd(searches, side);
        if (favoursShifts(side) || !searches.hasProducts()) {
            return end.find(wanted, List.of());
        }
        Search search = byProducts(end.ranking());
        Found found = searches.finish(search, end.ranking(), wanted);
        return found != null
                ? found
                : end.find(wanted, search.basis().locked() < wanted ? search.estimates() : List.of());
    }

    private Search byProducts(Ranking ranking) {
        return searches.byProducts(searches.basis(), ranking, wanted).givingUpWhen(searches::haveProductsCostEnough);
    }

    /** A diagonal that has the sign of the side suggests a semidefinite matrix, whose values crowd at this end. */
    private boolean favoursShifts(int side) {
        double[] diagonal = pencil.a.diagonal(0).toArray();
        if (Arrays.stream(diagonal).anyMatch(entry -> side * entry < 0)
                || 2 * Arrays.stream(diagonal).filter(entry -> entry != 0).count() <= diagonal.length) {
            return false;
        }
        double step = searches.productWork() + 6.0 * pencil.order();
        return pencil.m != null
                || (searches.shifts.areAffordable() && 2 * searches.shifts.factorWork() < FEWEST_PRODUCTS * step);
    }

    /** By shifts, this is the end with the larger estimate, and then as many from the other end as the inertia demands. */
    private Found magnitude(Ranking ranking) {
        List<Search.Estimate> estimates = List.of();
        if (searches.hasProducts()) {
            Search search = byProducts(ranking);
            Found found = searches.finish(search, ranking, wanted);
            if (found != null) {
                return found;
            }
            estimates = search.estimates();
        }
        double outermost = estimates.stream()
                .map(Search.Estimate::value)
                .max(Comparator.comparingDouble(Complex::abs))
                .orElse(Complex.ONE)
                .re();
        int side = outermost < 0 ? 1 : -1;
        Found first = new HermitianEnd(searches, side).find(wanted, onSide(estimates, side));
        if (!first.complete()) {
            return first;
        }
        double slack = Census.SLACK * pencil.sizeUnderAll(first.pairs().vectors());
        Pairs own = first.pairs().where(j -> side * first.pairs().value(j).re() <= slack);
        double least = own.count() < wanted ? 0 : own.value(wanted - 1).abs();
        HermitianEnd other = new HermitianEnd(searches, -side);
        int more = Math.min(wanted, other.below(-least - 2 * slack));
        if (more <= 0) {
            return first.with(first.pairs().best(ranking, wanted, searches.field));
        }
        Found second = other.find(more, onSide(estimates, -side));
        return second.with(
                searches.pairs(Pairs.join(List.of(own, second.pairs())).vectors())
                        .best(ranking, wanted, searches.field));
    }

    private static List<Search.Estimate> onSide(List<Search.Estimate> estimates, int side) {
        return estimates.stream()
                .filter(estimate -> side * estimate.value().re() < 0)
                .toList();
    }

    private Found near(double target) {
        for (int side = -1; side <= 1 && pencil.m == null; side += 2) {
            if (side * target <= Shifts.gershgorin(pencil.a, side) + Precision.EPS * pencil.leastRow) {
                return end(side);
            }
        }
        Shifts shifts = searches.shifts;
        Shifts.Inverse inverse = shifts.beside(Complex.of(target));
        int side = inverse.negatives() == 0 ? 1 : inverse.negatives() == pencil.order() ? -1 : 0;
        boolean far = Math.abs(target) > 1024 * pencil.maps.norm();
        if (side != 0 && far) {
            return end(side);
        }
        // Outside the spectrum the nearest values are an end, for which there may be a better shift.
        double patience = side == 0
                ? Double.POSITIVE_INFINITY
                : searches.effort.work() + 2 * shifts.factorWork() + 100 * shifts.solveWork();
        Search search = searches.filledNear(
                inverse, Complex.of(target), wanted, estimates -> searches.effort.work() > patience);
        Ranking ranking = Ranking.near(Complex.of(target));
        if (side != 0 && search.basis().locked() < wanted && !searches.effort.isSpent()) {
            Found found = new HermitianEnd(searches, side).find(wanted, search.estimates());
            return found.with(found.pairs().best(ranking, wanted, searches.field));
        }
        search.givingUpWhen(estimates -> false);
        double shift = inverse.shift().re();
        Census.Verdict verdict = Census.complete(
                searches,
                search,
                target,
                wanted,
                radius -> (side < 0 && target + radius > shift ? pencil.order() : shifts.negatives(target + radius))
                        - (side > 0 && target - radius < shift ? 0 : shifts.negatives(target - radius)));
        return verdict.of(searches.best(search, ranking, wanted), pencil.structure);
    }
}
