package dev.eigsh.dsl.internal.options;

import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;
import static dev.eigsh.dsl.internal.options.ValueType.INTERVAL;
import static dev.eigsh.dsl.internal.options.ValueType.LONG;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;
import static dev.eigsh.dsl.internal.options.ValueType.oneOf;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.HessenbergMethod;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.Matrix;
import dev.eigsh.QrMethod;
import dev.eigsh.QrVariant;
import dev.eigsh.Shift;
import dev.eigsh.Sort;
import dev.eigsh.dsl.internal.Scalars;
import groovy.lang.Closure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The named arguments of the constructors, decompositions and iterations. */
public final class Tables {
    private static final ValueType<BalanceMode> BALANCING = FLAG.map(on -> on ? BalanceMode.BOTH : BalanceMode.NONE)
            .or(oneOf(List.of(BalanceMode.PERMUTE, BalanceMode.SCALE)));

    /** Not in {@link ValueType}, which {@code eigsh eig} uses without loading Groovy. */
    static final ValueType<Closure<?>> CLOSURE =
            ValueType.instanceOf(Closure.class, "a closure").map(closure -> (Closure<?>) closure);

    private static final ValueType<EigOptions.IndexRange> POSITIONS =
            new ValueType<>("a range such as 0..4", List.of(), Parts::positions);

    public static final OptionTable<OptionalLong> RAND = OptionTable.of("rand", OptionalLong.empty())
            .with("seed", LONG, (none, seed) -> OptionalLong.of(seed), "gives the same matrix every time");

    public static final OptionTable<OptionalLong> RANDN = RAND.forMethod("randn");

    public static final OptionTable<OptionalLong> GALLERY = RAND.forMethod("gallery");

    public static final OptionTable<EigOptions> EIGVALS = OptionTable.of("eigvals", EigOptions.defaults())
            .with("sort", oneOf(List.of(Sort.values())), EigOptions::sort, "the order of the values")
            .with("method", oneOf(List.of(EigMethod.values())), EigOptions::method, "the algorithm")
            .with("symmetric", FLAG, EigOptions::symmetric, "overrides the detection of symmetry")
            .with("balance", BALANCING, EigOptions::balance, "how a general matrix is balanced")
            .with(
                    "index",
                    POSITIONS,
                    (options, range) -> options.index(range.first(), range.last()),
                    "a part of a symmetric spectrum, counted from the smallest")
            .with(
                    "between",
                    INTERVAL,
                    (options, ends) -> options.between(ends.low(), ends.high()),
                    "the part of a symmetric spectrum in a closed interval")
            .with("maxIterations", INTEGER, EigOptions::maxIterations, "the number of sweeps after which it fails")
            .with("threads", INTEGER, EigOptions::threads, "the most threads to use");

    public static final OptionTable<EigOptions> EIG = EIGVALS.forMethod("eig")
            .with("left", FLAG, EigOptions::left, "adds the left eigenvectors, as left")
            .with("bounds", FLAG, EigOptions::bounds, "adds conditionNumbers and errorBounds");

    /** The arguments of the QR factorization. */
    public record Factoring(QrMethod method, boolean full) {}

    public static final OptionTable<Factoring> QR_FACTORIZATION = OptionTable.of(
                    "qr", new Factoring(QrMethod.HOUSEHOLDER, false))
            .with(
                    "method",
                    oneOf(List.of(QrMethod.values())),
                    (options, method) -> new Factoring(method, options.full()),
                    "how Q is built")
            .with("full", FLAG, (options, full) -> new Factoring(options.method(), full), "makes Q square");

    public static final OptionTable<HessenbergMethod> HESSENBERG = OptionTable.of(
                    "hessenberg", HessenbergMethod.HOUSEHOLDER)
            .with("method", oneOf(List.of(HessenbergMethod.values())), (unset, method) -> method, "how zeros are made");

    /** What every iterative method takes. */
    private static final OptionTable<IterationOptions> ITERATION = OptionTable.of(
                    "iteration", IterationOptions.defaults())
            .with("steps", INTEGER, IterationOptions::steps, "stops after so many steps, without an error")
            .with("tol", NUMBER, IterationOptions::tol, "the relative size that counts as zero")
            .with("maxIterations", INTEGER, IterationOptions::maxIterations, "the number of steps after which it fails")
            .with("trace", FLAG, IterationOptions::trace, "keeps the steps in history")
            .with("onStep", CLOSURE, (options, listener) -> options.onStep(listener::call), "is called with each step");

    public static final OptionTable<Watched<QrVariant>> QR_ITERATION = Watched.table(
            OptionTable.of("qr", QrVariant.of(Shift.WILKINSON))
                    .with(
                            "shift",
                            shift(Shift.named()),
                            (unset, shift) -> QrVariant.of(shift),
                            "runs the QR algorithm with this shift")
                    .with("reduce", FLAG, QrVariant::reduce, "goes to Hessenberg or tridiagonal form first")
                    .with("implicit", FLAG, QrVariant::implicit, "chases a bulge instead of forming Q and R"),
            ITERATION);

    public static final OptionTable<Watched<Shift>> LR = Watched.table(
            OptionTable.of("lr", Shift.NONE)
                    .with(
                            "shift",
                            shift(List.of(Shift.NONE, Shift.RAYLEIGH, Shift.WILKINSON)),
                            (unset, shift) -> shift,
                            "the shift of each step"),
            ITERATION);

    public static final OptionTable<Watched<JacobiOrder>> JACOBI = Watched.table(
            OptionTable.of("jacobi", JacobiOrder.CYCLIC)
                    .with(
                            "order",
                            oneOf(List.of(JacobiOrder.values())),
                            (unset, order) -> order,
                            "which entry is next"),
            ITERATION);

    public static final OptionTable<Watched<Shift>> SUBSPACE_ITERATION = Watched.table(
            OptionTable.of("subspaceIteration", Shift.NONE)
                    .with(
                            "shift",
                            oneOf(List.of(Shift.NONE, Shift.RAYLEIGH)),
                            (unset, shift) -> shift,
                            "the shift of each step, if k is the order of the matrix"),
            ITERATION);

    public static final OptionTable<Watched<Optional<Matrix>>> POWER_ITERATION = Watched.table(
            OptionTable.of("powerIteration", Optional.<Matrix>empty())
                    .with(
                            "start",
                            new ValueType<>("a vector", List.of(), Parts::vector),
                            (unset, start) -> Optional.of(start),
                            "the first vector"),
            ITERATION);

    public static final OptionTable<Watched<Optional<Matrix>>> INVERSE_ITERATION =
            POWER_ITERATION.forMethod("inverseIteration");

    public static final OptionTable<Watched<Optional<Matrix>>> RAYLEIGH_ITERATION =
            POWER_ITERATION.forMethod("rayleighIteration");

    private Tables() {}

    private static ValueType<Shift> shift(List<Shift> named) {
        return oneOf(named)
                .or(new ValueType<>("a number", List.of(), Scalars::number).map(Shift::fixed))
                .or(CLOSURE.map(closure -> Shift.of(block -> computedShift(closure.call(block)))));
    }

    private static Complex computedShift(@Nullable Object shift) {
        return Scalars.number(shift)
                .orElseThrow(() -> new InvalidOptionException(
                        "The shift closure must return a number, not " + Scalars.describe(shift) + "."));
    }
}
