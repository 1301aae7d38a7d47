package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the k best eigenvalues of an operator, with every copy of a repeated one.
 *
 * <p>One starting vector sees one copy of each value, so the search goes in passes. A pass starts from a fresh vector on the
 * complement of all that is locked, and restarts until each Ritz value that belongs among the best k has converged. It then
 * locks those. The search is over when a pass has shown that nothing better is left, or when the caller knows so from a count.
 */
public final class Search {

    /** How a pass ends. It is stopped by the limit on cycles, or because the caller has given up. */
    public enum Outcome {
        FOUND,
        NOTHING,
        STOPPED
    }

    /** What a pass looks for once k values are locked. */
    public enum Doubt {
        /** Further copies of those that are better than the last. */
        COPIES,
        /** Anything that is as good as the last. */
        ANYTHING
    }

    /** A value that may not have converged, and its residual in the pencil. */
    public record Estimate(Complex value, double residual) {}

    /** Rounding errors of a pass are relative to its largest θ, so one that is this much smaller waits for the next. */
    private static final double REACH = 1024;

    /** The same for products, beside the size of a value and of the matrix's small rows. */
    private static final double REACH_OF_PRODUCTS = 0x1p20;

    /** Rounding errors that are magnified by more than this leave a value fewer than seven digits. */
    public static final double DROWNED = 0x1p26;

    /** Arnoldi's method has stalled if its worst residual has not halved in so many cycles. */
    private static final int STALLED = 200;

    /** After so many cycles without an end, the basis grows by half, up to a width that the heap and the time allow. */
    private static final int CYCLES_BEFORE_GROWING = 20;

    private static final int WIDEST = 160;

    /** Points on the contour that parts the wanted values from the others, in the complex plane. */
    private static final int CONTOUR = 48;

    /** Ruling out a contour may take this many products, beyond a few times what the values took. */
    private static final int LEAST_SCRUTINY = 2000;

    private final Recurrence recurrence;
    private final Basis basis;
    private final Ranking ranking;
    private final Effort effort;
    private final int wanted;
    private Transform transform;
    private Predicate<List<Estimate>> givesUp = estimates -> false;
    private List<Estimate> estimates = List.of();
    private @Nullable Block start;
    private int width;

    /** The size of the matrix's small rows, and whether a value has been met that dwarfs both them and a wanted value. */
    private double smallRows = Double.POSITIVE_INFINITY;

    private boolean dominated;

    /** The Ritz values at the end of the last pass, and the least and the largest imaginary part of any. */
    private List<Complex> seen = List.of();

    private double lowest;
    private double highest;

    public Search(Recurrence recurrence, Transform transform, Ranking ranking, int wanted, Effort effort) {
        this.recurrence = recurrence;
        this.basis = recurrence.basis;
        this.transform = transform;
        this.ranking = ranking;
        this.wanted = wanted;
        this.effort = effort;
        this.width = width(wanted);
    }

    /** The columns that a search starts with. */
    public static int width(int wanted) {
        return (int) Math.min(Integer.MAX_VALUE - 1, Math.max(2L * wanted + 8, 24));
    }

    /** Sets the first pass's vector, if the user has given one. */
    public Search startingFrom(@Nullable Block vector) {
        start = vector;
        return this;
    }

    /**
     * Lets a search by products resolve values of this size beside huge ones. Those are locked first; on their complement,
     * only the small rows add rounding errors.
     */
    public Search withSmallRows(double size) {
        smallRows = size;
        return this;
    }

    /** Whether that has been needed. */
    public boolean isDominated() {
        return dominated;
    }

    /** Whether a value of this size is lost beside the others. A locked vector is off by ε, which leaves ε² of its value behind. */
    public boolean drowns(double size) {
        double largest = basis.values().stream().mapToDouble(Complex::abs).max().orElse(0);
        return Math.max(transform.size(), Precision.EPS * largest) > DROWNED * (size + smallRows);
    }

    /** Sets a test that is asked at each restart, with the best estimates so far. */
    public Search givingUpWhen(Predicate<List<Estimate>> test) {
        givesUp = test;
        return this;
    }

    public Basis basis() {
        return basis;
    }

    public Transform transform() {
        return transform;
    }

    /** The best Ritz values at the last restart, after those that were locked before. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** The locked values, best first. */
    public List<Complex> best() {
        return basis.values().stream()
                .sorted(Comparator.comparingDouble(ranking::score).reversed())
                .toList();
    }

    /** Locks k values, which need not be the best. It gives NOTHING if the operator has no more. */
    public Outcome fill() {
        Outcome outcome = Outcome.FOUND;
        while (outcome == Outcome.FOUND && basis.locked() < wanted) {
            outcome = pass(List.of(), 0, Long.MAX_VALUE);
        }
        return outcome;
    }

    /** Locks the k best, and tells whether it came to the end. */
    public boolean complete() {
        boolean inside = transform.shift() == null && ranking.kind() == Ranking.Kind.NEAR;
        Doubt doubt = start == null && recurrence.isHermitian() && !inside ? Doubt.COPIES : Doubt.ANYTHING;
        Outcome outcome = fill();
        while (outcome == Outcome.FOUND) {
            outcome = recurrence.isHermitian() ? lookFor(doubt) : scrutinize(point -> true, 0);
        }
        return outcome == Outcome.NOTHING;
    }

    /** One more pass, when k values are locked. */
    public Outcome lookFor(Doubt doubt) {
        List<Complex> doubted = doubted(doubt);
        return doubted.isEmpty() ? Outcome.NOTHING : pass(doubted, 0, Long.MAX_VALUE);
    }

    private List<Complex> doubted(Doubt doubt) {
        List<Complex> best = best().subList(0, wanted);
        Complex last = best.get(wanted - 1);
        List<Complex> doubted = new ArrayList<>();
        for (Complex value : best) {
            boolean mirrored = value.im() < 0 && basis.field() == Field.REAL;
            if (!mirrored && (doubt == Doubt.ANYTHING || beats(value, last))) {
                doubted.add(value);
            }
        }
        if (recurrence.isHermitian() && ranking.mirror(last) != null) {
            doubted.add(ranking.mirror(last));
        }
        return doubted;
    }

    /**
     * A pass that rules out the whole contour of the last value. In the plane, a better value can hide between worse ones that
     * converge first. The growth of a probe is a polynomial in θ whose roots lie on the worse side, so it is least on the contour.
     */
    private Outcome scrutinize(Predicate<Complex> open, int patience) {
        Complex last = best().get(wanted - 1);
        List<Complex> doubted = Stream.of(
                        doubted(Doubt.ANYTHING),
                        ranking.contour(last, lowest, highest, CONTOUR),
                        seen.stream().map(z -> ranking.levelWith(last, z)).toList())
                .flatMap(List::stream)
                .filter(open.and(point -> point.im() >= 0 || basis.field() == Field.COMPLEX))
                .distinct()
                .toList();
        return pass(doubted, patience, LEAST_SCRUTINY + 3L * effort.products());
    }

    /**
     * Goes on where a search by solves has dealt with all within a distance of a point, and an earlier one by products has seen
     * the spectrum:
     * with passes of at least so many products until one has ruled out the rest.
     */
    public boolean completeOutside(Search earlier, Complex centre, double distance, int products) {
        lowest = earlier.lowest;
        highest = earlier.highest;
        seen = earlier.seen;
        Outcome outcome = Outcome.FOUND;
        while (outcome == Outcome.FOUND) {
            outcome = scrutinize(point -> point.minus(centre).abs() > distance, products);
        }
        return outcome == Outcome.NOTHING;
    }

    private boolean beats(Complex value, Complex other) {
        return ranking.score(value) > ranking.score(other) + 2 * transform.allowed(other);
    }

    /** If it finds nothing better, it takes at least {@code patience} products, and about {@code most} at most. */
    private Outcome pass(List<Complex> doubted, int patience, long most) {
        if (basis.locked() == basis.length()) {
            return Outcome.NOTHING;
        }
        if (effort.isSpent()) {
            return Outcome.STOPPED;
        }
        if (!begin()) {
            return Outcome.NOTHING;
        }
        if (dominated) {
            transform = new Transform(null, transform.tolerance(), smallRows);
        }
        Probes probes =
                new Probes(recurrence, doubted.stream().map(transform::theta).toList());
        List<Complex> locked = best();
        int before = effort.products();
        double least = Double.POSITIVE_INFINITY;
        int improved = 0;
        for (int cycle = 1; ; cycle++) {
            Standing standing;
            boolean ended;
            do {
                advance(probes);
                standing = new Standing(locked, probes);
                ended = recurrence.isInvariant()
                        || (standing.better == 0
                                ? probes.areSettled() && effort.products() - before >= patience
                                : standing.converged == standing.inReach);
            } while (!ended && recurrence.size < width);
            standing.report();
            if (standing.better == 0 || standing.worst() < least / 2) {
                least = standing.worst();
                improved = cycle;
            } else if (!recurrence.isHermitian() && cycle - improved >= STALLED) {
                effort.setStalled();
            }
            if (!ended && standing.better == 0 && effort.products() - before > most) {
                effort.setUnsure();
                return Outcome.NOTHING;
            }
            if (ended || effort.isSpent() || givesUp.test(estimates)) {
                standing.lock();
                return !ended ? Outcome.STOPPED : standing.converged > 0 ? Outcome.FOUND : Outcome.NOTHING;
            }
            int keep = standing.ritz.whole(standing.better + 2 * (width - standing.better) / 5);
            probes.restart(standing.ritz.y().cols(0, keep));
            recurrence.restart(standing.ritz, keep);
            if (cycle % CYCLES_BEFORE_GROWING == 0) {
                grow();
            }
        }
    }

    private boolean begin() {
        recurrence.reserve(Math.min(width, basis.length() - basis.locked()));
        Block given = start;
        start = null;
        int source = transform.shift() == null ? 0 : 1;
        if (given == null) {
            basis.randomize(source);
        } else {
            basis.active(source).copyFrom(given);
        }
        if (source == 1) {
            // An image has no part that belongs to an infinite value. The locked parts go first, since a solve
            // magnifies them.
            basis.active(0).copyFrom(basis.active(1));
            recurrence.begin();
            recurrence.operator.apply(basis.active(0), basis.active(1));
            basis.active(0).copyFrom(basis.active(1));
        }
        if (recurrence.begin()) {
            return true;
        }
        if (given != null) {
            return begin();
        }
        // With an inner product, every value is finite, though its θ may be lost beside the others.
        basis.randomize(0);
        return recurrence.isHermitian() && recurrence.begin();
    }

    /** Takes steps until they have cost more than a look at the Ritz values will. */
    private void advance(Probes probes) {
        double look = (recurrence.isHermitian() ? 6 : 20) * basis.field().planes;
        double before = effort.work();
        do {
            recurrence.step();
            probes.advance();
            effort.spend(0.3 * basis.length() * (basis.locked() + recurrence.size) * basis.field().planes);
        } while (recurrence.size < width
                && !recurrence.isInvariant()
                && effort.work() - before < look * Math.pow(recurrence.size + 10, 3));
    }

    private void grow() {
        double affordable = Memory.capacity() / 8 / basis.length() / basis.field().planes;
        width = (int) Math.max(width, Math.min(1.5 * width, Math.min(Math.max(WIDEST, 3.0 * wanted), affordable)));
        recurrence.reserve(Math.min(width, basis.length() - basis.locked()));
    }

    /** The Ritz values at one moment, beside those that are locked. */
    private final class Standing {

        final Ritz ritz = recurrence.ritz(theta -> ranking.score(transform.value(theta)));

        /** Of the leading Ritz values, so many belong among the best k, can be trusted in this pass, and have converged. */
        int better;

        int inReach;
        int converged;
        private final List<Complex> locked;

        Standing(List<Complex> locked, Probes probes) {
            this.locked = locked;
            double largest = Norms.largest(ritz.values());
            transform = transform.atLeast(largest);
            while (better < Math.min(wanted, ritz.size())
                    && (wanted - better > locked.size() || beats(value(better), locked.get(wanted - better - 1)))) {
                better++;
            }
            better = ritz.whole(better);
            inReach = Math.min(better, 1);
            while (inReach < better && reaches(ritz.value(inReach).abs(), largest)) {
                inReach++;
            }
            inReach = ritz.whole(inReach);
            while (converged < inReach && hasConverged(converged)) {
                converged++;
            }
            for (int j = better; j < ritz.size() && hasConverged(j); j++) {
                Complex theta = ritz.value(j);
                probes.settle(theta, 4 * transform.allowed(value(j)) / transform.residual(theta, 1));
            }
        }

        private boolean reaches(double theta, double largest) {
            return transform.shift() == null
                    ? REACH_OF_PRODUCTS * (theta + smallRows) >= ritz.value(0).abs()
                    : REACH * theta >= largest;
        }

        double worst() {
            return IntStream.range(0, Math.max(1, inReach))
                    .mapToDouble(this::residual)
                    .max()
                    .orElseThrow();
        }

        private Complex value(int j) {
            return transform.value(ritz.value(j));
        }

        private double residual(int j) {
            return transform.residual(ritz.value(j), ritz.residual(j));
        }

        private boolean hasConverged(int j) {
            return ritz.residual(j) == 0 || residual(j) <= transform.allowed(value(j));
        }

        void report() {
            seen = IntStream.range(0, ritz.size()).mapToObj(this::value).toList();
            for (Complex value : seen) {
                lowest = Math.min(lowest, value.im());
                highest = Math.max(highest, value.im());
            }
            estimates = Stream.concat(
                            locked.stream().map(value -> new Estimate(value, 0)),
                            IntStream.range(0, Math.min(ritz.size(), better + 1))
                                    .mapToObj(j -> new Estimate(value(j), residual(j))))
                    .toList();
            effort.endCycle(transform.shift(), Math.min(wanted, locked.size() + converged), wanted, worst());
        }

        void lock() {
            dominated |= transform.shift() == null && converged > 0 && inReach < better;
            List<Complex> values =
                    IntStream.range(0, converged).mapToObj(this::value).toList();
            if (converged > 0 && transform.shift() != null) {
                recurrence.lockImages(ritz, values);
            } else if (converged > 0) {
                recurrence.lock(ritz, values);
            }
        }
    }
}
