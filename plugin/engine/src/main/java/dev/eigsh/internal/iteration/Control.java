package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.IterationOptions;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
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
    private int exponent;
    private int order;
    private int steps;
    private @Nullable String failure;

    public Control(Context context, IterationOptions options, @Nullable Consumer<StepRecord> listener) {
        this.context = context;
        this.options = options;
        this.listener = listener;
    }

    /** The copy of A that the iteration is to work on. */
    public Block scaledCopy(Block a) {
        Block copy = a.copy();
        exponent = Entrywise.scaleToUnit(copy);
        order = a.rows;
        return copy;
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
            return false;
        }
        if (steps == options.maxIterations().orElse(options.steps().isPresent() ? -1 : defaultLimit)) {
            String cause =
                    steps < defaultLimit ? "raise maxIterations, or give steps to stop without an error" : advice;
            failure = method + " did not converge in " + steps + (steps == 1 ? " step: " : " steps: ") + cause + ".";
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

    public int steps() {
        return steps;
    }

    /** The error's sentence, if the iteration ran into its limit. */
    public @Nullable String failure() {
        return failure;
    }
}
