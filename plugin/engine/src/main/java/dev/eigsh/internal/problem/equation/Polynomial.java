package dev.eigsh.internal.problem.equation;

import dev.eigsh.Sort;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.pencil.ScaleSearch;
import dev.eigsh.internal.refine.RootPolishing;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Optional;

/** The roots of a polynomial, as the eigenvalues of its companion matrix. */
public final class Polynomial {
    /** The exponent up to which the quotient of two coefficients is safely a double. */
    private static final int SAFE_EXPONENT = 960;

    private Polynomial() {}

    /** The companion matrix, and its balanced copy. */
    public static Problem<Block> roots(Block vector) {
        Block all = Operand.column("roots", vector).block;
        Cost cost =
                Cost.blocks(2, all.rows, all.rows, all.field()).and(new Cost(0, 7.0 * all.rows * all.rows * all.rows));
        return new Problem<>("roots", vector, cost, context -> roots(context, all));
    }

    public static Problem<Block> refinedRoots(Block vector) {
        return roots(vector).then((context, estimates) -> {
            Optional<Block> polished = RootPolishing.of(context, Operand.column("roots", vector).block, estimates);
            if (polished.isEmpty()) {
                context.warn(
                        "The roots could not be refined, because the iteration does not settle, as at a root of very high"
                                + " multiplicity; divide such a factor out, or trust them only as far as without refine.");
            }
            Block roots = polished.orElse(estimates);
            return roots.selectRows(Presentation.order(roots, Sort.ASCENDING)).realIfPossible();
        });
    }

    private static Block roots(Context context, Block all) {
        int first = 0;
        while (first < all.rows && all.isZero(first, 0)) {
            first++;
        }
        if (first == all.rows) {
            return Block.zeros(0, 1);
        }
        Block coefficients = all.rows(first, all.rows).realIfPossible().copy();
        int exponent = scaleVariable(coefficients);
        Spectrum spectrum = EigenProblem.of(Operand.of("roots", companion(coefficients)), Wanted.VALUES)
                .solveWithin(context);
        Entrywise.scaleByPowerOfTwo(spectrum.values(), exponent);
        // The companion matrix errs by ε times its largest entry, which a tiny leading coefficient makes huge.
        Block roots = ScaleSearch.improveRoots(
                context, all.rows(first, all.rows).realIfPossible(), Output.inRange("roots", spectrum.values()));
        return Output.unscaled(
                "roots",
                roots.selectRows(Presentation.order(roots, Sort.ASCENDING)).realIfPossible(),
                0);
    }

    /**
     * Substitutes 2ᵉ x for x, and returns e. That brings the geometric mean of the roots near 1, which balancing does
     * not on a long chain, as far as the companion matrix stays in range.
     */
    private static int scaleVariable(Block coefficients) {
        int leading = Precision.exponent(Norms.largest(coefficients.row(0)));
        double mean = 0;
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (int k = 1; k < coefficients.rows; k++) {
            if (!coefficients.isZero(k, 0)) {
                double excess = Precision.exponent(Norms.largest(coefficients.row(k))) - leading;
                mean = excess / k;
                lowest = Math.max(lowest, (excess - SAFE_EXPONENT) / k);
                highest = Math.min(highest, (excess + SAFE_EXPONENT) / k);
            }
        }
        int exponent = (int) Math.max(Math.ceil(lowest), Math.min(Math.rint(mean), Math.floor(highest)));
        for (int k = 0; k < coefficients.rows; k++) {
            Entrywise.scaleByPowerOfTwo(coefficients.row(k), -leading - k * exponent);
        }
        return exponent;
    }

    /** For a column of coefficients whose first is not zero. */
    public static Block companion(Block coefficients) {
        int n = coefficients.rows - 1;
        Block companion = coefficients.like(n, n);
        if (n > 0) {
            Block row = Arithmetic.divided(
                    coefficients.rows(1, n + 1), coefficients.entry(0, 0).negate());
            companion.row(0).copyFrom(row.transposed());
            companion.rows(1, n).addToDiagonal(1);
        }
        return Output.inRange("companion", companion);
    }
}
