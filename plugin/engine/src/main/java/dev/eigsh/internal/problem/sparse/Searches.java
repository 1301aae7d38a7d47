package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.frontal.Analysis;
import dev.eigsh.internal.frontal.SparseFactors;
import dev.eigsh.internal.krylov.Basis;
import dev.eigsh.internal.krylov.Effort;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.krylov.Recurrence;
import dev.eigsh.internal.krylov.Search;
import dev.eigsh.internal.krylov.Transform;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets up the searches on one sparse pencil, by products or by solves, and takes the pairs out of them. */
final class Searches {

    /** Arnoldi's method loses this factor in accuracy when one value is so much nearer to the shift than another. */
    private static final double DOMINANCE = 0x1p11;

    /** A residual this far above the rows of its vector is small only beside larger rows elsewhere. */
    private static final double UNRESOLVED = 1e-10;

    final Context context;
    final ScaledPencil pencil;
    final Request request;
    final Effort effort;
    final Shifts shifts;
    final Field field;
    private @Nullable LinearMap product;

    Searches(Context context, ScaledPencil pencil, Request request, Effort effort) {
        this.context = context;
        this.pencil = pencil;
        this.request = request;
        this.effort = effort;
        this.field = pencil.structure.isHermitian() ? pencil.maps.field() : request.field(pencil.maps.field());
        double reserved = room(pencil.order(), request.between() == null ? request.count() : 0, field);
        Problem.require("eigs", pencil.a.outline(), reserved);
        this.shifts = new Shifts(context, pencil, effort, field, reserved);
    }

    /** The doubles of a basis, and of the vectors that are taken from it. */
    static double room(int n, int wanted, Field field) {
        return (Math.min(n, Search.width(wanted)) + 3.0 * wanted) * n * field.planes;
    }

    Basis basis() {
        return new Basis(context, pencil.order(), field, pencil.structure.hasInnerProduct() ? pencil.maps.m() : null);
    }

    double productWork() {
        return (pencil.a.count() + 3.0 * pencil.order()) * field.planes;
    }

    /** Whether M⁻¹ A exists. */
    boolean hasProducts() {
        if (product == null && pencil.m == null) {
            product = effort.counted(pencil.maps.a(), productWork());
        } else if (product == null
                && (pencil.structure == Structure.DEFINITE || pencil.structure == Structure.GENERAL)) {
            Compressed m = Objects.requireNonNull(pencil.m);
            Analysis analysis = Shifts.require(context, m, pencil.structure, "eigs", "");
            SparseFactors factors = analysis.pivoted(context, m);
            if (!factors.isSingular() && SparseSystem.reciprocalCondition(context, m, factors) > 0x1p-30) {
                LinearMap quotient = (x, y) -> {
                    pencil.maps.a().apply(x, y);
                    factors.solve(context, y, y);
                };
                product = effort.counted(quotient, productWork() + 2 * analysis.entries());
            }
        }
        return product != null;
    }

    Search byProducts(Basis basis, Ranking ranking, int wanted) {
        // Row sums can be far above the norm, which the Ritz values then show.
        Transform transform =
                new Transform(null, request.tolerance(), pencil.m == null ? Norms.largest(pencil.a.values) : 0);
        return search(basis, Objects.requireNonNull(product), transform, ranking, wanted)
                .withSmallRows(pencil.typicalRow);
    }

    Search bySolves(Shifts.Inverse inverse, Ranking ranking, int wanted) {
        Transform transform = new Transform(inverse.shift(), request.tolerance(), pencil.leastRow);
        return search(basis(), inverse.operator(), transform, ranking, wanted);
    }

    private Search search(Basis basis, LinearMap operator, Transform transform, Ranking ranking, int wanted) {
        Recurrence recurrence = Projections.recurrence(context, basis, operator, pencil.structure);
        return new Search(recurrence, transform, ranking, wanted, effort)
                .startingFrom(basis.locked() == 0 ? request.startIn(field) : null);
    }

    /**
     * A test for giving up products once they have cost, or are bound to cost, as much as shift and invert would. That at
     * worst doubles the time of the better choice. The analysis, too, waits until they have cost as much as it does.
     */
    boolean haveProductsCostEnough(List<Search.Estimate> estimates) {
        double expected = Math.max(
                effort.work(),
                Math.min(expectedProducts(estimates), 32.0 * effort.products()) * effort.work() / effort.products());
        // Lanczos foresees a long run early, so a short one need not pay for an analysis that it will not use.
        return expected > (pencil.structure.isHermitian() ? 8 : 2) * shifts.analysisWork()
                && shifts.areAffordable()
                && expected > 2 * shifts.factorWork() + 2 * Search.width(request.count()) * shifts.solveWork();
    }

    /** A polynomial of degree m gains exp(2 m √(gap / width)) on a real spectrum, and the estimates overstate the gap. */
    private double expectedProducts(List<Search.Estimate> estimates) {
        if (!pencil.structure.isHermitian()) {
            return 0;
        }
        DoubleSummaryStatistics values = estimates.stream()
                .mapToDouble(estimate -> estimate.value().abs())
                .summaryStatistics();
        double gap = (values.getMax() - values.getMin()) / estimates.size();
        return gap == 0 ? 0 : 16 * Math.sqrt(pencil.maps.norm() / gap);
    }

    /** How far to move the shift of a filled search so that no value dominates the others; 0 if none does. */
    double escape(Search search, int wanted) {
        List<Complex> best = search.best();
        if (pencil.structure.hasInnerProduct() || best.isEmpty()) {
            return 0;
        }
        Complex shift = Objects.requireNonNull(search.transform().shift());
        double nearest = best.stream()
                .mapToDouble(value -> value.minus(shift).abs())
                .min()
                .orElseThrow();
        double farthest =
                best.get(Math.min(wanted, best.size()) - 1).minus(shift).abs();
        return farthest > DOMINANCE * nearest ? farthest / 61 : 0;
    }

    /** A search by solves near a target that has been filled if the limits allowed, at a shift that suits its values. */
    Search filledNear(Shifts.Inverse inverse, Complex target, int wanted, Predicate<List<Search.Estimate>> givesUp) {
        Search search = bySolves(inverse, Ranking.near(target), wanted).givingUpWhen(givesUp);
        double escape = search.fill() == Search.Outcome.STOPPED ? 0 : escape(search, wanted);
        if (escape > 0) {
            search = bySolves(shifts.beside(inverse.shift().minus(Complex.of(escape))), Ranking.near(target), wanted);
            search.givingUpWhen(givesUp).fill();
        }
        return search;
    }

    Pairs pairs(Block span) {
        return Projections.pairs(context, pencil.maps, span, pencil.structure);
    }

    Pairs best(Search search, Ranking ranking, int wanted) {
        return pairs(search.basis().vectors()).best(ranking, wanted, field);
    }

    /**
     * Whether each value has some digits of its own. An error δ in a large row of size s adds δ s to the residual, but only δ² s
     * to the value, so the rows are weighted.
     */
    boolean areMeaningful(Pairs pairs) {
        double limit = Math.max(UNRESOLVED, request.tolerance());
        return small(pairs).allMatch(j -> {
            Block x = pairs.vectors().col(j);
            double size = pairs.value(j).abs();
            double error =
                    pencil.weighted(pencil.maps.remainder(pairs.value(j), x), size) / Math.pow(Norms.frobenius(x), 2);
            return error <= limit * (pencil.sizeUnder(x) + size);
        });
    }

    /** The pairs whose values and rows could both be small beside the norm. */
    private IntStream small(Pairs pairs) {
        return IntStream.range(0, pairs.count())
                .filter(j -> 1000 * (pencil.leastRow + pairs.value(j).abs()) < pencil.maps.norm());
    }

    /** Whether these pairs have the accuracy of their own rows, and not only to that of the largest. */
    boolean areResolved(Pairs pairs) {
        double limit = Math.max(UNRESOLVED, 10 * request.tolerance());
        return small(pairs).allMatch(j -> {
            Block x = pairs.vectors().col(j);
            return pencil.maps.residual(pairs.value(j), x)
                    <= limit * (pencil.sizeUnder(x) + pairs.value(j).abs());
        });
    }

    /**
     * Runs a search by products to its end.
     *
     * @return null if shift and invert is to take over
     */
    @Nullable
    Found finish(Search search, Ranking ranking, int wanted) {
        boolean complete = search.complete();
        if (!complete && !effort.isSpent()) {
            return null;
        }
        Found found = new Found(best(search, ranking, wanted), pencil.structure.method(), complete);
        boolean resolved = search.isDominated() ? areMeaningful(found.pairs()) : areResolved(found.pairs());
        return complete && !resolved && shifts.areAffordable() ? null : found;
    }
}
