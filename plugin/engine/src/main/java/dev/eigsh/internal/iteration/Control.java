package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.IterationOptions;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What every textbook iteration shares: it counts steps against the user's limits and reports them. The iteration
 * works on the matrix scaled to norm about 1, and this class converts between the two scales.
 */
public final class Control {
    /** The largest order whose steps come with matrices. */
    public static final int LARGEST_PICTURED = 48;

    public final Context context;
    private final IterationOptions options;
    private final @Nullable Consumer<StepRecord> listener;
    private final int exponent;
    private final int order;
    private int steps;
    private boolean stopped;
    private @Nullable String failure;

    /** For a matrix of this order that has been divided by 2 to the given power. */
    public Control(
            Context context,
            int order,
            int exponent,
            IterationOptions options,
            @Nullable Consumer<StepRecord> listener) {
        this.order = order;
        this.exponent = exponent;
        this.context = context;
        this.options = options;
        this.listener = listener;
    }

    public Complex scaled(Complex value) {
        return new Complex(Math.scalb(value.re(), -exponent), Math.scalb(value.im(), -exponent));
    }

    public Complex unscaled(Complex value) {
        return new Complex(Math.scalb(value.re(), exponent) + 0.0, Math.scalb(value.im(), exponent) + 0.0);
    }

    public Block unscaled(Block block) {
        return unscaled(block, 1);
    }

    /** A copy at the user's scale, of a block that is a polynomial of the given degree in the matrix. */
    Block unscaled(Block block, int degree) {
        Block copy = block.copy();
        Entrywise.scaleByPowerOfTwo(copy, degree * exponent);
        Entrywise.clearNegativeZeros(copy);
        return copy;
    }

    double tolerance(double otherwise) {
        return options.tol().orElse(otherwise);
    }

    boolean wantsAnyStep() {
        return options.steps().orElse(1) > 0;
    }

    /**
     * Counts one more step of an iteration that has not converged, if it may take one.
     *
     * @param advice why the method can stall and what to try, for the error at the limit
     */
    boolean startStep(String method, int defaultLimit, String advice) {
        context.checkpoint();
        if (steps == options.steps().orElse(-1)) {
            stopped = true;
            return false;
        }
        if (steps == options.maxIterations().orElse(options.steps().isPresent() ? -1 : defaultLimit)) {
            String cause =
                    steps < defaultLimit ? "raise maxIterations, or give steps to stop without an error" : advice;
            failure = method + " did not converge in " + steps + (steps == 1 ? " step: " : " steps: ") + cause + ".";
            stopped = true;
            return false;
        }
        steps++;
        return true;
    }

    boolean isWatched() {
        return listener != null;
    }

    boolean wantsPictures() {
        return listener != null && order <= LARGEST_PICTURED;
    }

    /** T as the only picture, if pictures are wanted. */
    StepRecord.Pictures pictureOf(Block t) {
        return wantsPictures() ? new StepRecord.Pictures(unscaled(t), null, null, List.of()) : StepRecord.Pictures.NONE;
    }

    /** The basis Q and Qᴴ A Q, given A Q, if pictures are wanted. */
    StepRecord.Pictures picturesOfBasis(Block q, Block image) {
        return wantsPictures()
                ? new StepRecord.Pictures(unscaled(context.products.adjointTimes(q, image)), q.copy(), null, List.of())
                : StepRecord.Pictures.NONE;
    }

    void report(List<Complex> shifts, int from, int to, double error, int deflated, StepRecord.Pictures pictures) {
        if (listener != null) {
            List<Complex> shown = shifts.stream().map(this::unscaled).toList();
            listener.accept(new StepRecord(steps, shown, from, to, Math.scalb(error, exponent), deflated, pictures));
        }
    }

    /** Whether a step was refused, so that the iteration has ended without converging. */
    public boolean wasStopped() {
        return stopped;
    }

    public int steps() {
        return steps;
    }

    /** The error's sentence, if the iteration ran into its limit. */
    public @Nullable String failure() {
        return failure;
    }
}
