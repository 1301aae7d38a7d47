package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.krylov.Search;
import java.util.function.DoubleToIntFunction;

/** Proves by Sylvester's law of inertia that a search on a Hermitian pencil has missed nothing. */
final class Census {

    /** A count is trusted at this distance from a value, relative to the rows of its vector. */
    static final double SLACK = 0x1p-44;

    /** If a count and the search disagree, the count is taken again further from the values, up to so many times. */
    private static final int WIDENINGS = 4;

    enum Verdict {
        COUNTED,
        /** The counts were of no use, and passes from random vectors have found nothing more. */
        SEARCHED,
        STOPPED;

        Found of(Pairs pairs, Structure structure) {
            return new Found(
                    pairs,
                    structure.method() + Found.INVERTED + (this == COUNTED ? Found.COUNTED : ""),
                    this != STOPPED);
        }
    }

    private Census() {}

    /**
     * Goes on until the search has every value that is nearer to the centre than its k-th.
     *
     * @param within the number of the pencil's values within a distance of the centre
     */
    static Verdict complete(Searches searches, Search search, double centre, int wanted, DoubleToIntFunction within) {
        Search.Outcome outcome = search.fill();
        if (outcome != Search.Outcome.FOUND) {
            return outcome == Search.Outcome.STOPPED ? Verdict.STOPPED : Verdict.SEARCHED;
        }
        for (int widenings = 0; widenings < WIDENINGS; ) {
            Complex last = search.best().get(wanted - 1);
            double size = searches.pencil.sizeUnderAll(search.basis().vectors()) + last.abs() + Math.abs(centre);
            double slack = Math.max(SLACK * size, 4 * search.transform().allowed(last)) * Math.pow(32, widenings);
            double radius = clearOfValues(search, centre, Math.abs(last.re() - centre) - slack, slack);
            int expected = radius <= 0 ? 0 : within.applyAsInt(radius);
            int before = search.basis().locked();
            if (!reach(search, centre, radius, expected)) {
                return Verdict.STOPPED;
            }
            if (inside(search, centre, radius) == expected) {
                return Verdict.COUNTED;
            }
            widenings += search.basis().locked() == before ? 1 : 0;
        }
        return search.complete() ? Verdict.SEARCHED : Verdict.STOPPED;
    }

    /** Passes until so many locked values lie within the radius, or one finds nothing better. False if they were stopped. */
    static boolean reach(Search search, double centre, double radius, int expected) {
        Search.Outcome outcome = Search.Outcome.FOUND;
        while (outcome == Search.Outcome.FOUND && inside(search, centre, radius) < expected) {
            outcome = search.lookFor(Search.Doubt.ANYTHING);
        }
        return outcome != Search.Outcome.STOPPED;
    }

    private static double clearOfValues(Search search, double centre, double largest, double slack) {
        double radius = largest;
        while (inside(search, centre, radius + slack / 2) != inside(search, centre, radius - slack / 2)) {
            radius -= slack;
        }
        return radius;
    }

    private static long inside(Search search, double centre, double radius) {
        return search.basis().values().stream()
                .filter(value -> Math.abs(value.re() - centre) < radius)
                .count();
    }
}
