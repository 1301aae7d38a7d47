package dev.eigsh.internal.problem.linear;

import dev.eigsh.internal.array.Moments;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The covariances and correlations of columns: Zᴴ Z for the centred columns Z, each of them at a safe scale. */
public final class Covariance {
    private Covariance() {}

    public static Problem<Block> covariances(Block x) {
        return new Problem<>("cov", x, cost(x), context -> {
            int[] exponents = new int[x.cols];
            Block gram = gram(context, x, exponents);
            for (int j = 0; j < x.cols; j++) {
                for (int i = 0; i < x.cols; i++) {
                    int exponent = exponents[i] + exponents[j];
                    gram.set(
                            i,
                            j,
                            Math.scalb(gram.get(i, j) / (x.rows - 1), exponent),
                            Math.scalb(gram.getIm(i, j) / (x.rows - 1), exponent));
                }
            }
            return gram;
        });
    }

    /** The names of the columns, if there are any, are for a warning. */
    public static Problem<Block> correlations(Block x, List<String> names) {
        return new Problem<>("corr", x, cost(x), context -> {
            Block gram = gram(context, x, new int[x.cols]);
            double[] lengths = new double[x.cols];
            Arrays.setAll(lengths, j -> Math.sqrt(gram.get(j, j)));
            for (int j = 0; j < x.cols; j++) {
                for (int i = 0; i < x.cols; i++) {
                    double product = lengths[i] * lengths[j];
                    double re = i == j ? lengths[i] / lengths[j] : Math.max(-1, Math.min(1, gram.get(i, j) / product));
                    gram.set(i, j, re, x.isComplex() ? gram.getIm(i, j) / product : 0);
                }
            }
            IntStream.range(0, x.cols)
                    .filter(j -> lengths[j] == 0)
                    .findFirst()
                    .ifPresent(j -> context.warn("Column " + (names.isEmpty() ? j : "'" + names.get(j) + "'")
                            + " is constant, so its correlations are NaN; leave out the columns whose std is 0."));
            return gram;
        });
    }

    private static Cost cost(Block x) {
        return Cost.copies(2, x)
                .and(Cost.blocks(1, x.cols, x.cols, x.field()))
                .and(new Cost(0, (double) x.rows * x.cols * x.cols));
    }

    private static Block gram(Context context, Block x, int[] exponents) {
        Block centred = x.copy();
        Arrays.setAll(exponents, j -> Moments.centre(centred.col(j)));
        Block across = centred.adjoint();
        Block gram = x.like(x.cols, x.cols);
        if (x.cols > 0) {
            context.products.addLower(gram, 1, across, across);
        }
        for (int j = 0; j < x.cols; j++) {
            gram.set(j, j, gram.get(j, j), 0);
            gram.sub(j, j + 1, 1, x.cols - j - 1).copyAdjointFrom(gram.sub(j + 1, j, x.cols - j - 1, 1));
        }
        return gram;
    }
}
