package dev.eigsh.internal.problem;

import dev.eigsh.ConvergenceException;
import dev.eigsh.Decomposition;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.kernel.warmup.Kernels;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Memory;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An operation on checked input, ready to run. Every computation goes through {@link #run}, which refuses what the
 * heap cannot hold, prepares the kernel, solves, and reports doubts, or an iteration that has not converged.
 *
 * @param <T> the solution; or if the iteration has failed, the state in which it stopped
 */
public final class Problem<T> {
    private final String operation;
    private final Block subject;
    private final Cost cost;
    private final Function<Context, T> solver;

    private int order;
    private BiConsumer<Context, T> check = (context, solution) -> {};
    private OptionalInt threads = OptionalInt.empty();
    private Function<T, @Nullable String> failure = solution -> null;

    /** For an operation that takes NaN as it comes. The subject is the matrix that errors speak of. */
    public Problem(String operation, Block subject, Cost cost, Function<Context, T> solver) {
        this.operation = operation;
        this.subject = subject;
        this.cost = cost;
        this.solver = solver;
        this.order = Math.max(subject.rows, subject.cols);
    }

    public Problem(Operand subject, Cost cost, Function<Context, T> solver) {
        this(subject.operation, subject.block, cost, solver);
    }

    /** Sets the size by which the kernel is chosen, if that is not the subject's longer side. */
    public Problem<T> ofOrder(int order) {
        this.order = order;
        return this;
    }

    public Problem<T> onThreads(OptionalInt threads) {
        this.threads = threads;
        return this;
    }

    /** Sets the function that gives the error's sentence for a state that has not converged, and else null. */
    public Problem<T> failingWith(Function<T, @Nullable String> failure) {
        this.failure = failure;
        return this;
    }

    /** Sets a look at the solution, once it has converged, that may warn. */
    public Problem<T> checkedBy(BiConsumer<Context, T> check) {
        this.check = check;
        return this;
    }

    /** Refuses a step whose need of memory has only become known on the way. */
    public static void require(String operation, Block subject, double doubles) {
        Memory.require(operation, subject, doubles);
    }

    public Cost cost() {
        return cost;
    }

    /** This problem as the first step of another, which needs little more time and memory. */
    public <R> Problem<R> then(BiFunction<Context, T, R> next) {
        return new Problem<R>(operation, subject, cost, context -> next.apply(context, solveWithin(context)))
                .ofOrder(order);
    }

    /** The solution of a problem that leaves no partial result. */
    public T run() {
        return compute(this::solveWithin);
    }

    /** The solution as a public result, which goes into the error if the iteration has not converged. */
    public <R extends Decomposition> R run(Function<T, R> present) {
        T solution = compute(solver);
        R result = present.apply(solution);
        String message = failure.apply(solution);
        if (message != null) {
            throw Access.get().notConverged(message, result);
        }
        return result;
    }

    /** Solves as a step of another problem, whose cost covers this one's, and whose caller has no use for its state. */
    public T solveWithin(Context context) {
        T solution = solver.apply(context);
        if (failure.apply(solution) != null) {
            throw new ConvergenceException("The QR iteration in " + operation
                    + " did not converge, which is a bug worth reporting; try the transpose.");
        }
        return solution;
    }

    /** Solves on behalf of another problem, which reports the failure if there is one. */
    public T attemptWithin(Context context) {
        return solver.apply(context);
    }

    private T compute(Function<Context, T> work) {
        T solution;
        List<String> warnings;
        try (Context context = Access.get().context(Kernels.forOrder(order), threads)) {
            context.checkpoint();
            Memory.require(operation, subject, cost.doublesWithPanels(subject));
            Kernels.prepare(context, cost.operations());
            solution = work.apply(context);
            boolean converged = failure.apply(solution) == null;
            if (converged) {
                check.accept(context, solution);
            }
            Kernels.finished(context.kernel, order);
            warnings = converged ? context.warnings() : List.of();
        } catch (OutOfMemoryError e) {
            throw Memory.exhausted(operation + " on a " + subject.shape() + " matrix", e);
        }
        for (String warning : warnings) {
            Access.get().warn(warning);
        }
        return solution;
    }
}
