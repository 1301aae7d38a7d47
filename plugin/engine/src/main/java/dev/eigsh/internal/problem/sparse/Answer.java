package dev.eigsh.internal.problem.sparse;

import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * A few eigenpairs or singular triplets, as the user is to see them.
 *
 * @param left the left singular vectors; null for eigenpairs
 * @param failure the error's sentence, if these are only the part that has converged
 * @param doubt the sentence of a warning, if they deserve one
 */
public record Answer(
        Block values,
        Block vectors,
        @Nullable Block left,
        double residual,
        int products,
        Run run,
        @Nullable String failure,
        @Nullable String doubt) {

    /** Whether another method could do no better. */
    boolean isSure() {
        return failure == null && doubt == null;
    }

    Answer doubted(@Nullable String warning) {
        return warning == null ? this : new Answer(values, vectors, left, residual, products, run, failure, warning);
    }

    Answer withVectors(Block right, Block otherLeft) {
        return new Answer(values, right, otherLeft, residual, products, run, failure, doubt);
    }

    Answer after(int earlierProducts) {
        return new Answer(values, vectors, left, residual, earlierProducts + products, run, failure, doubt);
    }

    /** The problem that fails or warns as its answer says. */
    static Problem<Answer> reporting(Problem<Answer> problem) {
        return problem.failingWith(Answer::failure).checkedBy((context, answer) -> {
            if (answer.doubt != null) {
                context.warn(answer.doubt);
            }
        });
    }
}
