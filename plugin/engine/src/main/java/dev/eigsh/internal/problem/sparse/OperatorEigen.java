package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.StructureException;
import dev.eigsh.TooLargeException;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.krylov.Basis;
import dev.eigsh.internal.krylov.Recurrence;
import dev.eigsh.internal.krylov.Search;
import dev.eigsh.internal.krylov.Transform;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import java.util.stream.IntStream;

/** {@code eigs} of an operator or a dense matrix: by products if an end is wanted, and otherwise from the entries. */
public final class OperatorEigen {

    /** Up to this order, an operator's entries are worth n products, if that allows a factorization. */
    private static final int MATERIALIZED_UP_TO = 30_000;

    /** A dense matrix with no more than one nonzero entry in so many is treated as sparse. */
    private static final int SPARSE_SHARE = 8;

    private static final String ADVICE = "the wanted values lie close to others, so give a SparseMatrix, which can be"
            + " factorized, or a larger tol, or a larger maxIterations";

    static final String ASYMMETRIC = "The operator is declared symmetric, but y.H * A(x) and A(y).H * x differ by %s,"
            + " relatively; leave symmetric out, or give a larger tol if that is only noise.";

    private static final String UNEVEN =
            "Some values of eigs may have few correct digits, because they are tiny beside the"
                    + " operator's largest entries; give a SparseMatrix, or choose units in which its rows are of like size.";

    private OperatorEigen() {}

    public static Problem<Answer> of(Operator.Given given, Request request) {
        Block shape = Block.outline(given.rows(), given.cols());
        Shapes.requireSquare("eigs", shape);
        request.check("eigs", shape);
        if (request.between() != null && !given.symmetric()) {
            throw new StructureException(
                    "between needs a symmetric operator; add symmetric: true if it is one, or use near.");
        }
        Cost cost = new Cost(0, 100.0 * shape.rows * Search.width(request.count()));
        return Answer.reporting(
                new Problem<>("eigs", shape, cost, context -> solve(context, Operator.of(given), request)));
    }

    private static Answer solve(Context context, Operator operator, Request request) {
        int n = operator.rows;
        if (operator.isSymmetric()) {
            operator.requireAdjoint(operator::apply, request.tolerance(), ASYMMETRIC);
        }

        boolean rescuable = n <= MATERIALIZED_UP_TO && !request.wantsIteration();
        double productWork = 20.0 * n;
        // Products go on until they have cost a few times what the entries would.
        double budget = rescuable ? 1e7 + 3 * productWork * n : Double.POSITIVE_INFINITY;
        Journal journal = new Journal(context, "eigs", request, n, budget, operator.exponent);
        LinearMap product = journal.effort.counted(operator::measure, productWork);
        Answer answer = !request.isAtEnd() || request.suitsDense(request.count(), n)
                ? null
                : byProducts(context, operator, product, request, journal);
        if (answer != null
                && (answer.isSure() || !rescuable || (answer.failure() != null && !journal.effort.isSpent()))) {
            return answer;
        }
        Compressed entries = n <= MATERIALIZED_UP_TO ? operator.materialize(product, Memory.capacity() / 24) : null;
        if (entries != null) {
            return fromEntries(context, operator, entries, request, journal.effort.products());
        }
        if (request.between() != null) {
            throw new TooLargeException(
                    "between needs the entries of the matrix, and this operator is too large to find them"
                            + " by products; give a SparseMatrix, or use which.");
        }
        Journal unlimited = new Journal(context, "eigs", request, n, Double.POSITIVE_INFINITY, operator.exponent);
        return byProducts(
                context, operator, unlimited.effort.counted(operator::measure, productWork), request, unlimited);
    }

    private static Answer fromEntries(
            Context context, Operator operator, Compressed unit, Request request, int products) {
        Compressed entries = unit;
        if (operator.isSymmetric()) {
            Complex half = Complex.of(0.5);
            entries = SparseArithmetic.sum(unit.with(Arithmetic.scaled(unit.values, half)), half, unit.adjoint());
        }
        Entrywise.scaleByPowerOfTwo(entries.values, operator.exponent);
        return SparseEigen.of(entries, null, request).attemptWithin(context).after(products);
    }

    private static Answer byProducts(
            Context context, Operator operator, LinearMap product, Request asked, Journal journal) {
        Request request = asked.scaled(operator.exponent);
        Structure structure = operator.isSymmetric() ? Structure.DEFINITE : Structure.GENERAL;
        Field field = operator.isSymmetric() ? operator.field : request.field(operator.field);
        Problem.require(
                "eigs",
                Block.outline(operator.rows, operator.cols),
                Searches.room(operator.rows, request.count(), field));
        Basis basis = new Basis(context, operator.rows, field, null);
        Transform transform = new Transform(null, request.tolerance(), operator.norm());
        Recurrence recurrence = Projections.recurrence(context, basis, product, structure);
        double smallRows = operator.smallRows(operator::apply, Block.outline(operator.rows, operator.cols));
        Search search = new Search(recurrence, transform, request.ranking(), request.count(), journal.effort)
                .withSmallRows(smallRows)
                .startingFrom(request.startIn(field));
        boolean complete = search.complete();
        double norm = Math.max(
                operator.norm(),
                basis.values().stream().mapToDouble(Complex::abs).max().orElse(0));
        Maps maps = new Maps(product, null, operator.field, norm, 1);
        Pairs pairs = Projections.pairs(context, maps, basis.vectors(), structure)
                .best(request.ranking(), request.count(), field);
        Presenting.toUnitLength(pairs, maps);
        Found found = new Found(pairs, structure.method(), complete);
        double least = IntStream.range(0, pairs.count())
                .mapToDouble(j -> pairs.value(j).abs())
                .min()
                .orElse(norm);
        // Without symmetry, the ratio of the rows counts twice: in the rounding errors, and in the condition of a
        // value.
        boolean drowned = operator.isSymmetric()
                ? search.drowns(least)
                : Math.pow(norm / (least + smallRows), 2) > Search.DROWNED;
        return Presenting.answer(context, journal, found, maps, structure, operator.exponent, ADVICE)
                .doubted(drowned ? UNEVEN : null);
    }

    public static Problem<Answer> ofDense(Block matrix, Request request) {
        Operand a = Operand.square("eigs", matrix);
        request.check("eigs", matrix);
        int n = matrix.rows;
        boolean full = Entrywise.countNonzero(matrix) > (long) n * n / SPARSE_SHARE;
        if (!full
                || request.suitsDense(request.count(), n)
                || (request.wantsIteration() && !suitsProducts(a, request))) {
            return SparseEigen.of(Compressed.of(matrix), null, request);
        }
        return Answer.reporting(
                new Problem<>(a, new Cost(0, 200.0 * n * n), context -> solveDense(context, a, request)));
    }

    /** Products find only the ends, and those only to the accuracy of the norm, which is too little if the units differ. */
    private static boolean suitsProducts(Operand a, Request request) {
        return request.isAtEnd() && LineSums.of(a.block, a.largest).isEven();
    }

    private static Answer solveDense(Context context, Operand a, Request request) {
        int n = a.block.rows;
        Operator operator = Operator.of(context, a);
        Structure structure = operator.isSymmetric() ? Structure.DEFINITE : Structure.GENERAL;
        if (request.between() != null && !operator.isSymmetric()) {
            throw Request.betweenNeedsSymmetry();
        }
        boolean rescuable = !request.wantsIteration() && DenseRoute.room(n, operator.field) < Memory.capacity();
        double budget = rescuable ? DenseRoute.work(n, structure) / 2 : Double.POSITIVE_INFINITY;
        Journal journal = new Journal(context, "eigs", request, n, budget, operator.exponent);
        LinearMap product = journal.effort.counted(operator::measure, 0.3 * n * n);
        if (suitsProducts(a, request)) {
            Answer answer = byProducts(context, operator, product, request, journal);
            if (answer.isSure() || !rescuable) {
                return answer;
            }
        }
        Block unit = Entrywise.timesPowerOfTwo(a.block, -operator.exponent);
        Maps maps = new Maps(operator::apply, null, operator.field, Norms.infinity(unit), 1);
        Found found = DenseRoute.find(context, unit, null, maps, structure, request.scaled(operator.exponent));
        return Presenting.answer(context, journal, found, maps, structure, operator.exponent, ADVICE);
    }
}
