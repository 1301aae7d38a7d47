package dev.eigsh.internal.problem.sparse;

import dev.eigsh.EigOptions;
import dev.eigsh.Interval;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.krylov.Effort;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.pencil.PencilProblem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wanted pairs from the dense engine, for a small matrix or a large share of the values. */
final class DenseRoute {

    /** Up to this order, the dense engine also takes over from an iteration that has cost as much as it would. */
    static final int RESCUES_UP_TO = 4000;

    private DenseRoute() {}

    /** In the units of {@link Effort#work}. */
    static double work(int n, Structure structure) {
        return 1e6 + (structure.hasInnerProduct() ? 0.2 : 1.0) * n * n * n;
    }

    static double room(int n, Field field) {
        return 10.0 * n * n * field.planes;
    }

    /** The maps are those of the two blocks. */
    static Found find(Context context, Block a, @Nullable Block m, Maps maps, Structure structure, Request request) {
        Interval between = request.between();
        EigOptions options = EigOptions.defaults().sort(Sort.NONE);
        if (between != null && structure.isDefinite()) {
            options = options.between(between.low(), between.high());
        }
        Problem<Spectrum> problem = m == null ? EigenProblem.eig(a, options) : PencilProblem.eig(a, m, options);
        Problem.require("eigs", a, problem.cost().doubles());
        Spectrum spectrum = problem.solveWithin(context);
        Pairs all = new Pairs(spectrum.values(), spectrum.requireVectors());
        if (Double.isNaN(Norms.largest(all.values()))) {
            throw Shifts.singularPencil();
        }
        if (structure == Structure.SEMIDEFINITE) {
            all = hermitian(context, all, maps);
        }
        Block values = all.values();
        Pairs chosen = between == null
                ? all.best(request.ranking(), request.count(), request.field(maps.field()))
                : all.within(between, j -> 32 * Precision.EPS * (maps.norm() / maps.massNorm() + values.abs(j, 0)));
        return new Found(chosen, Found.DENSE + spectrum.method(), /* complete= */ true);
    }

    /** QZ knows nothing of symmetry, so its finite values can have imaginary noise, and copies can have skew vectors. */
    private static Pairs hermitian(Context context, Pairs all, Maps maps) {
        Pairs finite = all.where(j -> Double.isFinite(all.values().abs(j, 0)));
        Block span = finite.vectors();
        if (maps.field() == Field.REAL && span.isComplex()) {
            for (int j = 0; j < span.cols; j++) {
                if (finite.value(j).im() < 0) {
                    span.real().col(j).copyFrom(span.imag().col(j));
                }
            }
            span = span.real();
        }
        Pairs infinite = all.where(j -> !Double.isFinite(all.values().abs(j, 0)));
        return Pairs.join(List.of(Projections.pairs(context, maps, span, Structure.SEMIDEFINITE), infinite));
    }
}
