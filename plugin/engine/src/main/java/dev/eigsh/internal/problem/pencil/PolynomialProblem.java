package dev.eigsh.internal.problem.pencil;

import dev.eigsh.ShapeException;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.problem.BackwardErrors;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.eigen.Details;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Normalization;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code polyeig}: the eigenpairs of Σ λᵏ Aₖ. */
public final class PolynomialProblem {
    public static final String METHOD = "companion, qz";

    private PolynomialProblem() {}

    public static Problem<Spectrum> polyeig(List<Block> coefficients) {
        if (coefficients.size() < 2) {
            throw new ShapeException("polyeig needs at least two coefficients, the lowest power first, as in"
                    + " polyeig(K, C, M), but it got " + coefficients.size() + ".");
        }
        Block first = coefficients.get(0);
        Shapes.requireSquare("polyeig", first);
        for (int k = 0; k < coefficients.size(); k++) {
            Block coefficient = coefficients.get(k);
            if (coefficient.rows != first.rows || coefficient.cols != first.cols) {
                throw new ShapeException("polyeig needs coefficients of one shape, but that of power 0 is "
                        + first.shape() + " and that of power " + k + " is " + coefficient.shape() + ".");
            }
            Operand.of("The coefficient of power " + k + " in polyeig", coefficient);
        }
        int order = (int) Math.min(Integer.MAX_VALUE, (coefficients.size() - 1L) * first.rows);
        // The companion pencil, and what QZ needs for it.
        Cost cost = Cost.blocks(10, order, order, first.field()).and(new Cost(0, 20.0 * order * order * order));
        return new Problem<>("polyeig", first, cost, context -> solve(context, coefficients)).ofOrder(order);
    }

    private static Spectrum solve(Context context, List<Block> coefficients) {
        ScaleSearch.Pairs pairs = new ScaleSearch(context, "polyeig", coefficients).solve();
        if (Double.isNaN(Norms.largest(pairs.values()))) {
            context.warn("The polynomial is singular: its determinant is zero for every x, so none of its values can be"
                    + " relied on; look for equations or unknowns that all its coefficients lack or repeat.");
        }
        Block vectors = pairs.vectors();
        boolean real = coefficients.stream().noneMatch(Block::isComplex)
                && !pairs.values().realIfPossible().isComplex();
        int[] order = Presentation.order(pairs.values(), Sort.ASCENDING);
        for (int j = 0; j < vectors.cols; j++) {
            Normalization.toUnitLength(vectors.col(j));
        }
        return spectrum(
                pairs.values().selectRows(order).realIfPossible(), (real ? vectors.real() : vectors).selectCols(order));
    }

    public static Spectrum spectrum(Block values, @Nullable Block vectors) {
        return new Spectrum(values, vectors, METHOD).withDetails(Details.ofPencil(null, BackwardErrors.ratios(values)));
    }
}
