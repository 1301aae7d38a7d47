package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.Interval;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.krylov.Effort;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.krylov.Search;
import dev.eigsh.internal.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** All values of a Hermitian pencil in an interval. The inertia counts them, and cuts the interval into slices of a few. */
final class Slices {

    private static final int MOST_IN_A_SLICE = 60;

    /** A slice that has not converged after so many cycles has its values in a corner, and is cut again. */
    private static final int PATIENCE = 12;

    /** A slice is not cut below this width, relative to where it lies: what it then holds are copies of one value. */
    private static final double NARROWEST = 0x1p-24;

    /** Nearly a half, so that no round number is ever a cut. */
    private static final double CUT = 0.4990234375 + 0x1p-13 * Math.PI;

    private record End(double at, int negatives) {}

    private final Searches searches;
    private final ScaledPencil pencil;
    private final Interval interval;
    private final End low;
    private final End high;
    private final List<Pairs> parts = new ArrayList<>();

    Slices(Searches searches, Interval interval) {
        this.searches = searches;
        this.pencil = searches.pencil;
        this.interval = interval;
        double farthest = (pencil.structure.isDefinite() ? 0x1p50 : 0x1p30) * (pencil.maps.norm() + pencil.leastRow);
        double least = pencil.m == null ? Shifts.gershgorin(pencil.a, 1) : -farthest;
        double most = pencil.m == null ? -Shifts.gershgorin(pencil.a, -1) : farthest;
        low = end(Math.min(most, Math.max(least, interval.low())), -1);
        high = end(Math.max(least, Math.min(most, interval.high())), 1);
    }

    /** The ends belong to the interval, so the counts are taken just outside. */
    private End end(double at, int outward) {
        return endAt(at + outward * 4 * Census.SLACK * (Math.abs(at) + pencil.typicalRow));
    }

    private End endAt(double at) {
        return new End(at, searches.shifts.negatives(at));
    }

    int count() {
        return high.negatives() - low.negatives();
    }

    Found find() {
        Problem.require("eigs", pencil.a.outline(), 4.0 * count() * pencil.order() * searches.field.planes);
        boolean complete = solve(low, high);
        Pairs all = parts.size() == 1
                ? parts.get(0)
                : searches.pairs(
                        parts.isEmpty()
                                ? searches.basis().vectors()
                                : Pairs.join(parts).vectors());
        Pairs inside = all.within(
                interval,
                j -> 32
                                * Precision.EPS
                                * (pencil.sizeUnder(all.vectors().col(j))
                                        + all.value(j).abs())
                        + searches.request.tolerance() * all.value(j).abs());
        return (complete ? Census.Verdict.COUNTED : Census.Verdict.STOPPED).of(inside, pencil.structure);
    }

    private boolean solve(End from, End to) {
        int count = to.negatives() - from.negatives();
        if (count <= 0) {
            return true;
        }
        double width = to.at() - from.at();
        double centre = from.at() + width / 2;
        boolean divisible = width > NARROWEST * (Math.abs(centre) + pencil.leastRow);
        // A shift far from the matrix would cost the values their digits.
        boolean remote = width > 64 * (pencil.maps.norm() + Math.min(Math.abs(from.at()), Math.abs(to.at())));
        if (!divisible || (count <= MOST_IN_A_SLICE && !remote)) {
            Effort effort = searches.effort;
            effort.nextPart();
            int[] restarts = {0};
            Shifts.Inverse inverse = searches.shifts.beside(Complex.of(from.at() + CUT * width));
            Search search = searches.filledNear(
                    inverse, Complex.of(centre), count, estimates -> divisible && ++restarts[0] > PATIENCE);
            boolean complete = search.basis().locked() >= count && Census.reach(search, centre, width / 2, count);
            if (complete || !divisible || effort.isSpent()) {
                parts.add(searches.best(search, Ranking.near(Complex.of(centre)), count));
                return complete;
            }
        }
        End middle = endAt(remote ? inward(from.at(), to.at()) : from.at() + CUT * width);
        return solve(from, middle) && solve(middle, to);
    }

    /** The geometric mean of the far end and the size of the matrix. */
    private double inward(double from, double to) {
        double far = Math.abs(from) > Math.abs(to) ? from : to;
        double near =
                pencil.maps.norm() + pencil.leastRow + (from * to > 0 ? Math.min(Math.abs(from), Math.abs(to)) : 0);
        return Math.copySign(CUT * Math.sqrt(Math.abs(far) * near), far);
    }
}
