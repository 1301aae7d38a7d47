package dev.eigsh;

import dev.eigsh.internal.problem.OptionChecks;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The options of {@link Matrix#eig(EigOptions) Matrix.eig}. Immutable: each setter returns a new value.
 *
 * <pre>{@code a.eig(EigOptions.defaults().sort(Sort.MAGNITUDE).threads(1))}</pre>
 */
public final class EigOptions {
    /** The eigenvalues from {@code first} to {@code last}, both included, counted ascending from 0 or back from -1. */
    public record IndexRange(int first, int last) {}

    private static final EigOptions DEFAULTS = new EigOptions(new Values());

    private final Values values;

    private EigOptions(Values values) {
        this.values = values;
    }

    /** Ascending order, the fastest safe method, symmetry detected, and full balancing. */
    public static EigOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the order of the values. */
    public EigOptions sort(Sort sort) {
        return with(copy -> copy.sort = sort);
    }

    /** The order of the values. */
    public Sort sort() {
        return values.sort;
    }

    /** Sets the algorithm. */
    public EigOptions method(EigMethod method) {
        return with(copy -> copy.method = method);
    }

    /** The algorithm. */
    public EigMethod method() {
        return values.method;
    }

    /** {@code false} forces the general path; {@code true} accepts ‖A - Aᴴ‖ up to √ε ‖A‖, and is an error beyond. */
    public EigOptions symmetric(boolean symmetric) {
        return with(copy -> copy.symmetric = Optional.of(symmetric));
    }

    /** Empty if symmetry is to be detected. */
    public Optional<Boolean> symmetric() {
        return values.symmetric;
    }

    /** Sets how a general matrix is balanced. */
    public EigOptions balance(BalanceMode balance) {
        return with(copy -> copy.balance = balance);
    }

    /** How a general matrix is balanced. */
    public BalanceMode balance() {
        return values.balance;
    }

    /** Asks for a part of a symmetric spectrum by position, before {@link #sort(Sort)} applies. */
    public EigOptions index(int first, int last) {
        requireOnePart(values.between);
        return with(copy -> copy.index = Optional.of(new IndexRange(first, last)));
    }

    /** The positions asked for, if any. */
    public Optional<IndexRange> index() {
        return values.index;
    }

    /** Asks for the part of a symmetric spectrum in a closed interval. A value within rounding of an end is inside. */
    public EigOptions between(double low, double high) {
        requireOnePart(values.index);
        if (!(low <= high)) {
            throw new InvalidOptionException(
                    "between needs two numbers, the lower one first, but they are " + low + " and " + high + ".");
        }
        return with(copy -> copy.between = Optional.of(new Interval(low, high)));
    }

    /** The interval asked for, if any. */
    public Optional<Interval> between() {
        return values.between;
    }

    private static void requireOnePart(Optional<?> other) {
        if (other.isPresent()) {
            throw new InvalidOptionException("index and between each choose a part of the spectrum; give only one.");
        }
    }

    /** Adds the left eigenvectors to the result. */
    public EigOptions left(boolean left) {
        return with(copy -> copy.left = left);
    }

    /** Whether left eigenvectors are wanted. */
    public boolean left() {
        return values.left;
    }

    /** Adds each value's condition number and error bound to the result. */
    public EigOptions bounds(boolean bounds) {
        return with(copy -> copy.bounds = bounds);
    }

    /** Whether bounds are wanted. */
    public boolean bounds() {
        return values.bounds;
    }

    /** Takes the values and vectors of one matrix to their last digits. {@link Eigen#refined()} says where that has succeeded. */
    public EigOptions refine(boolean refine) {
        return with(copy -> copy.refine = refine);
    }

    /** Whether they are to be refined. */
    public boolean refine() {
        return values.refine;
    }

    /** Sets the number of sweeps after which the iteration ends in a {@link ConvergenceException}. */
    public EigOptions maxIterations(int maxIterations) {
        return with(copy -> copy.maxIterations = OptionChecks.atLeast("maxIterations", maxIterations, 0));
    }

    /** Empty for a limit that grows with the matrix. */
    public OptionalInt maxIterations() {
        return values.maxIterations;
    }

    /** Sets the most threads to use, the caller's among them. The result does not depend on it. */
    public EigOptions threads(int threads) {
        return with(copy -> copy.threads = OptionChecks.atLeast("threads", threads, 1));
    }

    /** Empty for the number that the {@link Engine} has. */
    public OptionalInt threads() {
        return values.threads;
    }

    private EigOptions with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new EigOptions(copy);
    }

    private static final class Values {
        Sort sort = Sort.ASCENDING;
        EigMethod method = EigMethod.AUTO;
        Optional<Boolean> symmetric = Optional.empty();
        BalanceMode balance = BalanceMode.BOTH;
        Optional<IndexRange> index = Optional.empty();
        Optional<Interval> between = Optional.empty();
        boolean left;
        boolean bounds;
        boolean refine;
        OptionalInt maxIterations = OptionalInt.empty();
        OptionalInt threads = OptionalInt.empty();

        Values copy() {
            Values copy = new Values();
            copy.sort = sort;
            copy.method = method;
            copy.symmetric = symmetric;
            copy.balance = balance;
            copy.maxIterations = maxIterations;
            copy.left = left;
            copy.bounds = bounds;
            copy.refine = refine;
            copy.index = index;
            copy.between = between;
            copy.threads = threads;
            return copy;
        }
    }
}
