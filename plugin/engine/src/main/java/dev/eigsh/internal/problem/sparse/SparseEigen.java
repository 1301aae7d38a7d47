package dev.eigsh.internal.problem.sparse;

import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.krylov.Search;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Memory;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code eigs} of a sparse matrix or pencil: picks the route, and checks and presents what it finds. */
public final class SparseEigen {

    private static final String ADVICE =
            "the wanted values lie close to others, so try near with a number close to them,"
                    + " a larger tol, or a larger maxIterations";

    private static final String UNRESOLVED =
            "Some values of eigs may have no correct digits, because they are tiny beside the"
                    + " largest entries of the matrix; ask for them apart from the large values, with near.";

    private static final String REDUCIBLE =
            "Some values of eigs may have no correct digits, because the matrix is block triangular"
                    + " and they fit none of its diagonal blocks; take eigs of each block, which in a graph is a strongly connected part.";

    private final Context context;
    private final Compressed a;
    private final @Nullable Compressed m;
    private final Maps given;
    private final ScaledPencil pencil;
    private final Request request;
    private final Journal journal;

    /** The power of two by which the values of {@link #a} and {@link #m} fall short of the user's. */
    private final int exponent;

    private final int massExponent;
    private final boolean rescuable;
    private @Nullable String doubt;

    private SparseEigen(Context context, SparseOperand first, @Nullable SparseOperand second, Request asked) {
        this.context = context;
        a = first.unit();
        m = second == null ? null : second.unit();
        massExponent = second == null ? 0 : second.exponent();
        exponent = first.exponent() - massExponent;
        request = asked.scaled(exponent);
        pencil = new ScaledPencil(context, a, m);
        given = m == null && pencil.a.values == a.values ? pencil.maps : Maps.of(context, a, m);
        rescuable = !asked.wantsIteration() && a.rows <= DenseRoute.RESCUES_UP_TO && denseFits();
        double budget = rescuable ? DenseRoute.work(a.rows, pencil.structure) : Double.POSITIVE_INFINITY;
        journal = new Journal(context, "eigs", asked, a.rows, budget, exponent + pencil.exponent);
    }

    public static Problem<Answer> of(Compressed a, @Nullable Compressed m, Request request) {
        Block shape = a.outline();
        Shapes.requireSquare("eigs", shape);
        if (m != null) {
            Shapes.requireSame("eigs", shape, m.outline());
        }
        request.check("eigs", shape);
        SparseOperand first = SparseOperand.of("eigs", a);
        SparseOperand second = m == null ? null : SparseOperand.of("M in eigs", m);
        Cost cost = new Cost(0, 100.0 * a.count() + 100.0 * a.rows * Search.width(request.count()));
        return Answer.reporting(new Problem<>(
                "eigs", shape, cost, context -> new SparseEigen(context, first, second, request).solve()));
    }

    private boolean denseFits() {
        return DenseRoute.room(a.rows, given.field()) < Memory.capacity();
    }

    private Answer solve() {
        if (request.between() != null && !pencil.givenStructure.isHermitian()) {
            throw Request.betweenNeedsSymmetry();
        }
        Reducible reducible = m == null && pencil.givenStructure == Structure.GENERAL ? new Reducible(a) : null;
        if (reducible != null && reducible.isTriangular() && !request.wantsIteration()) {
            return checked(reducible.fromDiagonal(context, request));
        }
        int known = request.between() == null ? request.count() : 0;
        Found found = request.suitsDense(known, a.rows) && denseFits() ? null : iterate();
        Answer answer = found == null ? null : checked(found).doubted(doubt);
        if (answer != null && (answer.isSure() || !rescuable)) {
            return answer;
        }
        return checked(DenseRoute.find(
                context, a.dense(), m == null ? null : m.dense(), given, pencil.givenStructure, request));
    }

    /** The pairs of {@link #a} and {@link #m}, or null if the dense engine is to find them. */
    private @Nullable Found iterate() {
        int[] massless = m == null ? new int[0] : emptyRows(m.transposed());
        int finite = Math.min(request.count(), a.rows - massless.length);
        Request scaled = request.scaled(pencil.exponent).counting(finite);
        Searches searches = new Searches(context, pencil, scaled, journal.effort);
        Found found;
        if (scaled.between() != null) {
            Slices slices = new Slices(searches, scaled.between());
            found = request.suitsDense(slices.count(), a.rows) && denseFits() ? null : slices.find();
        } else if (finite == 0) {
            found = new Found(searches.pairs(searches.basis().vectors()), "none: M is zero", /* complete= */ true);
        } else {
            found = pencil.structure.isHermitian()
                    ? new HermitianRoute(searches).find()
                    : new GeneralRoute(searches).find();
            if (found == null && a.rows > DenseRoute.RESCUES_UP_TO) {
                throw new SingularMatrixException(
                        "eigs cannot tell which values lie at an end of the spectrum, because M is"
                                + " singular or nearly so, and is indefinite or part of a pencil that is not symmetric; use near with a number close to the values.");
            }
        }
        if (found != null && !searches.areMeaningful(found.pairs())) {
            doubt = UNRESOLVED;
        } else if (found != null
                && pencil.m == null
                && pencil.structure == Structure.GENERAL
                && !new Reducible(pencil.a).confirms(found.pairs(), request.tolerance())) {
            doubt = REDUCIBLE;
        }
        return found == null ? null : withInfinite(inGivenUnits(found), massless);
    }

    private static int[] emptyRows(Compressed matrix) {
        return IntStream.range(0, matrix.rows)
                .filter(i -> matrix.start[i] == matrix.start[i + 1])
                .toArray();
    }

    private Found inGivenUnits(Found found) {
        Pairs pairs = found.pairs();
        Entrywise.scaleByPowerOfTwo(pairs.values(), pencil.exponent);
        for (int j = 0; j < pairs.count(); j++) {
            pencil.transformBack(pairs.vectors().col(j));
        }
        if (pencil.givenStructure == Structure.GENERAL) {
            VectorPolish.apply(context, a, m, given, pairs, request.acceptedResidual());
        }
        return found;
    }

    /** An unknown that M leaves out has an infinite value. Those make up the number if the finite ones run out. */
    private Found withInfinite(Found found, int[] massless) {
        int missing = request.between() == null && found.complete()
                ? request.count() - found.pairs().count()
                : 0;
        if (missing <= 0) {
            return found;
        }
        int count = Math.min(missing, massless.length);
        Pairs infinite = new Pairs(Block.zeros(count, 1), Block.zeros(a.rows, count));
        for (int j = 0; j < count; j++) {
            infinite.values().set(j, 0, Double.POSITIVE_INFINITY);
            infinite.vectors().set(massless[j], j, 1);
        }
        return new Found(Pairs.join(List.of(found.pairs(), infinite)), found.method(), count == missing);
    }

    private Answer checked(Found found) {
        Pairs pairs = found.pairs();
        if (m != null && pencil.givenStructure.isDefinite()) {
            Presenting.toUnitMass(pairs, given, massExponent);
        } else {
            Presenting.toUnitLength(pairs, given);
        }
        return Presenting.answer(context, journal, found, given, pencil.givenStructure, exponent, ADVICE);
    }
}
