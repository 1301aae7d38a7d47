package dev.eigsh;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The options of {@link Matrix#eig(EigOptions)}. Immutable: each setter returns a new value.
 *
 * <pre>{@code a.eig(EigOptions.defaults().sort(Sort.MAGNITUDE).threads(1))}</pre>
 */
public final class EigOptions {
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
        OptionalInt maxIterations = OptionalInt.empty();
        OptionalInt threads = OptionalInt.empty();

        Values copy() {
            Values copy = new Values();
            copy.sort = sort;
            copy.method = method;
            copy.symmetric = symmetric;
            copy.balance = balance;
            copy.maxIterations = maxIterations;
            copy.threads = threads;
            return copy;
        }
    }
}
