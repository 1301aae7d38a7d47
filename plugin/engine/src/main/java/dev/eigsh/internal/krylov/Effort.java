package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.LinearMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one call has spent, over all its searches. It counts, and never measures time, so every run decides alike. */
public final class Effort {

    private final Context context;
    private final int limit;
    private final OptionalInt givenLimit;
    private final double budget;
    private final int exponent;
    private final @Nullable Consumer<StepRecord> listener;
    private int cycles;
    private int products;
    private double work;
    private int converged;
    private boolean unsure;
    private boolean stalled;

    /** With limits on the cycles and the work, for a problem whose values have been divided by 2 to the given power. */
    public Effort(
            Context context,
            OptionalInt givenLimit,
            int usualLimit,
            double budget,
            int exponent,
            @Nullable Consumer<StepRecord> listener) {
        this.context = context;
        this.givenLimit = givenLimit;
        this.limit = givenLimit.orElse(usualLimit);
        this.budget = budget;
        this.exponent = exponent;
        this.listener = listener;
    }

    /** The same map, with each use counted as one product of so much work. */
    public LinearMap counted(LinearMap map, double cost) {
        return (x, y) -> {
            context.checkpoint();
            products++;
            work += cost;
            map.apply(x, y);
        };
    }

    /** The unit of work is one entry of a sparse product, which takes about a nanosecond. */
    public double work() {
        return work;
    }

    void spend(double more) {
        work += more;
    }

    public int products() {
        return products;
    }

    /** A cycle fills the basis once, or ends a pass. */
    public int cycles() {
        return cycles;
    }

    public boolean isSpent() {
        return cycles >= limit || work > budget || stalled;
    }

    /** A user who has set the limit gets all those cycles. */
    void setStalled() {
        stalled = givenLimit.isEmpty();
    }

    /** Ends a cycle, after which so many of the wanted values have converged, and the worst of them has this residual. */
    void endCycle(@Nullable Complex shift, int found, int wanted, double residual) {
        int fresh = Math.max(0, found - converged);
        converged += fresh;
        cycles++;
        context.progress("Krylov iteration", (double) found / wanted);
        if (listener != null) {
            List<Complex> shifts = shift == null
                    ? List.of()
                    : List.of(new Complex(Math.scalb(shift.re(), exponent), Math.scalb(shift.im(), exponent)));
            int first = Math.min(wanted - 1, found - fresh);
            listener.accept(new StepRecord(
                    cycles, shifts, first, wanted, Math.scalb(residual, exponent), fresh, StepRecord.Pictures.NONE));
        }
    }

    /** Whether a search has ended without finding a better value, but also without ruling one out. */
    public boolean isUnsure() {
        return unsure;
    }

    void setUnsure() {
        unsure = true;
    }

    /** Counts the converged values anew, for another part of the spectrum. */
    public void nextPart() {
        converged = 0;
    }
}
