package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Indices;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.krylov.Basis;
import dev.eigsh.internal.krylov.GolubKahan;
import dev.eigsh.internal.krylov.Ranking;
import dev.eigsh.internal.krylov.Recurrence;
import dev.eigsh.internal.krylov.Search;
import dev.eigsh.internal.krylov.Transform;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.svd.SvdFactors;
import dev.eigsh.internal.problem.svd.SvdProblem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.sparse.SparseJoining;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import dev.eigsh.svd.SvdMethod;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** {@code svds}: the largest singular values of a sparse matrix, a dense one or an operator. */
public final class FewSingular {

    /** A small problem goes to the dense engine if the matrix then has no more entries than this, or than its vectors. */
    private static final double DENSE_ENTRIES = 1e6;

    private static final String ADVICE =
            "the wanted values lie close to others, so try a larger tol, or a larger maxIterations";

    private static final String DROWNED =
            "Some values of svds may have few correct digits, because they are tiny beside the"
                    + " largest; leave out the huge rows or columns, or use svd.";

    private static final String NO_ADJOINT =
            "The operator's adjoint does not belong to it: y.H * A(x) and adjoint(y).H * x"
                    + " differ by %s, relatively; make it multiply by the conjugate transpose.";

    private final Context context;
    private final Operator operator;
    private final Request request;
    private final Journal journal;
    private final LinearMap forward;
    private final LinearMap backward;

    private FewSingular(Context context, Operator operator, Request request, double productWork) {
        this.context = context;
        this.operator = operator;
        this.request = request;
        int shorter = Math.min(operator.rows, operator.cols);
        double entries = (double) operator.rows * operator.cols;
        double budget = isRescuable() ? 1e6 + entries * shorter : Double.POSITIVE_INFINITY;
        journal = new Journal(context, "svds", request, shorter, budget, operator.exponent);
        forward = journal.effort.counted(operator::apply, productWork);
        backward = journal.effort.counted(operator::applyAdjoint, productWork);
    }

    public static Problem<Answer> of(Compressed matrix, Request request) {
        SparseOperand a = SparseOperand.of("svds", matrix);
        request.check("svds", matrix.outline());
        // Empty rows and columns, which directed graphs have by the thousand, would only make the vectors longer.
        int[] rows = matrix.usedRows();
        int[] cols = matrix.transposed().usedRows();
        boolean trims = request.start() == null
                && Math.min(rows.length, cols.length) >= request.count()
                && rows.length + (double) cols.length < 0.9 * matrix.rows + 0.9 * matrix.cols;
        Compressed used = trims ? SparseJoining.select(a.unit(), rows, cols) : a.unit();
        return problem(
                matrix.outline(),
                request,
                matrix.count() + 3.0 * used.rows,
                context -> Operator.of(context, used, a.exponent()),
                found -> !trims
                        ? found
                        : found.withVectors(
                                spread(found.vectors(), cols, matrix.cols),
                                spread(Objects.requireNonNull(found.left()), rows, matrix.rows)));
    }

    private static Block spread(Block vectors, int[] places, int length) {
        Block whole = vectors.like(length, vectors.cols);
        Indices.scatter(vectors, whole, places, Order.range(0, vectors.cols));
        return whole;
    }

    public static Problem<Answer> ofDense(Block matrix, Request request) {
        Operand a = Operand.of("svds", matrix);
        request.check("svds", matrix);
        return problem(
                matrix, request, 0.3 * matrix.rows * matrix.cols, context -> Operator.of(context, a), found -> found);
    }

    public static Problem<Answer> of(Operator.Given given, Request request) {
        Block shape = Block.outline(given.rows(), given.cols());
        request.check("svds", shape);
        return problem(
                shape,
                request,
                20.0 * given.rows(),
                context -> {
                    Operator operator = Operator.of(given);
                    operator.requireAdjoint(
                            operator::applyAdjoint,
                            request.tolerance(),
                            given.symmetric() ? OperatorEigen.ASYMMETRIC : NO_ADJOINT);
                    return operator;
                },
                found -> found);
    }

    private static Problem<Answer> problem(
            Block shape,
            Request request,
            double productWork,
            Function<Context, Operator> operator,
            UnaryOperator<Answer> finish) {
        Cost cost = new Cost(0, 200 * productWork);
        return Answer.reporting(new Problem<>(
                "svds",
                shape,
                cost,
                context ->
                        finish.apply(new FewSingular(context, operator.apply(context), request, productWork).solve())));
    }

    private boolean isRescuable() {
        double entries = (double) operator.rows * operator.cols;
        return !request.wantsIteration()
                && entries <= Math.min(Memory.capacity() / 16, Math.pow(DenseRoute.RESCUES_UP_TO, 2));
    }

    private Answer solve() {
        int shorter = Math.min(operator.rows, operator.cols);
        double entries = (double) operator.rows * operator.cols;
        boolean small = request.suitsDense(request.count(), shorter)
                && (entries <= DENSE_ENTRIES || request.count() > shorter / 5);
        Answer answer = small ? null : byProducts();
        return answer != null && (answer.isSure() || !isRescuable()) ? answer : byDenseEngine();
    }

    private Answer byProducts() {
        boolean tall = operator.rows >= operator.cols;
        int longer = Math.max(operator.rows, operator.cols);
        Problem.require(
                "svds",
                Block.outline(operator.rows, operator.cols),
                2 * Searches.room(longer, request.count(), operator.field));
        Basis u = new Basis(context, operator.rows, operator.field, null);
        Basis v = new Basis(context, operator.cols, operator.field, null);
        Context small = context.aside();
        Function<Block, GolubKahan.Triplet> decompose = b -> {
            SvdFactors svd = SvdProblem.svd(b, SvdMethod.QR, Wanted.BOTH_SIDES).solveWithin(small);
            return new GolubKahan.Triplet(svd.requireU(), svd.values(), svd.requireV());
        };
        Recurrence recurrence = tall
                ? new GolubKahan(context, u, v, forward, backward, decompose)
                : new GolubKahan(context, v, u, backward, forward, decompose);
        Block start = request.startIn(operator.field);
        Search search = new Search(
                        recurrence,
                        new Transform(null, request.tolerance(), 0),
                        Ranking.of(Ranking.Kind.LARGEST),
                        request.count(),
                        journal.effort)
                .withSmallRows(Math.min(
                        operator.smallRows(operator::apply, Block.outline(operator.rows, operator.cols)),
                        operator.smallRows(operator::applyAdjoint, Block.outline(operator.cols, operator.rows))))
                .startingFrom(tall || start == null ? start : image(forward, start, operator.rows));
        boolean complete = search.complete();
        double[] values = v.values().stream().mapToDouble(Complex::re).toArray();
        int[] order = Order.by(values.length, (i, j) -> Double.compare(values[j], values[i]));
        int[] best = Arrays.copyOf(order, Math.min(order.length, request.count()));
        Pairs pairs =
                new Pairs(Block.column(Order.select(values, best)), v.vectors().selectCols(best));
        return checked(
                        new Found(pairs, "Golub-Kahan with thick restarts", complete),
                        u.vectors().selectCols(best))
                .doubted(best.length > 0 && search.drowns(values[best[best.length - 1]]) ? DROWNED : null);
    }

    private Block image(LinearMap map, Block x, int length) {
        Block images = Block.zeros(length, x.cols, x.isComplex() ? Field.COMPLEX : operator.field);
        for (int j = 0; j < x.cols; j++) {
            map.apply(x.col(j), images.col(j));
        }
        return images;
    }

    private Answer byDenseEngine() {
        Block dense = operator.rows >= operator.cols
                ? image(forward, Block.identity(operator.cols, operator.cols, Field.REAL), operator.rows)
                : image(backward, Block.identity(operator.rows, operator.rows, Field.REAL), operator.cols)
                        .adjoint();
        Problem.require("svds", dense, SvdProblem.cost(dense, Wanted.BOTH_SIDES).doubles());
        SvdFactors svd =
                SvdProblem.svd(dense, SvdMethod.AUTO, Wanted.BOTH_SIDES).solveWithin(context);
        int[] best = Order.range(0, request.count());
        Pairs pairs = new Pairs(svd.values(), svd.requireV()).select(best);
        return checked(
                new Found(pairs, Found.DENSE + svd.method(), /* complete= */ true),
                svd.requireU().selectCols(best));
    }

    /** The larger of ‖A v - σ u‖ and ‖Aᴴ u - σ v‖, over the largest σ. */
    private Answer checked(Found found, Block u) {
        Block values = found.pairs().values();
        Block v = found.pairs().vectors();
        SvdProblem.fixPhases(u, v, values.rows);
        double[] errors = new double[values.rows];
        for (int j = 0; j < errors.length; j++) {
            Block left = image(forward, v.col(j), u.rows);
            Block right = image(backward, u.col(j), v.rows);
            Entrywise.add(left, -values.get(j, 0), u.col(j));
            Entrywise.add(right, -values.get(j, 0), v.col(j));
            double residual = Math.max(Norms.frobenius(left), Norms.frobenius(right));
            errors[j] = residual == 0 ? 0 : residual / values.get(0, 0);
        }
        Output.unscaled("svds", values, operator.exponent);
        return journal.answer(found, u, errors, ADVICE);
    }
}
