package dev.eigsh.dsl.internal.options;

import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;
import static dev.eigsh.dsl.internal.options.ValueType.LONG;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;
import static dev.eigsh.dsl.internal.options.ValueType.instanceOf;
import static dev.eigsh.dsl.internal.options.ValueType.oneOf;

import dev.eigsh.BalanceMode;
import dev.eigsh.Complex;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.QrVariant;
import dev.eigsh.Shift;
import dev.eigsh.Sort;
import dev.eigsh.dsl.internal.Scalars;
import groovy.lang.Closure;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The named arguments of every function and method. */
public final class Tables {
    private static final ValueType<BalanceMode> BALANCING = FLAG.map(on -> on ? BalanceMode.BOTH : BalanceMode.NONE)
            .or(oneOf(List.of(BalanceMode.PERMUTE, BalanceMode.SCALE)));

    private static final ValueType<Closure<?>> CLOSURE =
            instanceOf(Closure.class, "a closure").map(closure -> (Closure<?>) closure);

    private static final ValueType<Shift> SHIFT = oneOf(Shift.named())
            .or(new ValueType<>("a number", List.of(), Scalars::number).map(Shift::fixed))
            .or(CLOSURE.map(closure -> Shift.of(block -> computedShift(closure.call(block)))));

    public static final OptionTable<OptionalLong> RAND = OptionTable.of("rand", OptionalLong.empty())
            .with("seed", LONG, (none, seed) -> OptionalLong.of(seed), "gives the same matrix every time");

    public static final OptionTable<OptionalLong> RANDN = RAND.forMethod("randn");

    public static final OptionTable<EigOptions> EIG = OptionTable.of("eig", EigOptions.defaults())
            .with("sort", oneOf(List.of(Sort.values())), EigOptions::sort, "the order of the values")
            .with("method", oneOf(List.of(EigMethod.values())), EigOptions::method, "the algorithm")
            .with("symmetric", FLAG, EigOptions::symmetric, "overrides the detection of symmetry")
            .with("balance", BALANCING, EigOptions::balance, "how a general matrix is balanced")
            .with("maxIterations", INTEGER, EigOptions::maxIterations, "the number of sweeps after which it fails")
            .with("threads", INTEGER, EigOptions::threads, "the most threads to use");

    public static final OptionTable<EigOptions> EIGVALS = EIG.forMethod("eigvals");

    public static final OptionTable<Boolean> QR_FACTORIZATION =
            OptionTable.of("qr", false).with("full", FLAG, (thin, full) -> full, "makes Q square");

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
                            SHIFT,
                            (unset, shift) -> QrVariant.of(shift),
                            "runs the QR algorithm with this shift")
                    .with("reduce", FLAG, QrVariant::reduce, "goes to Hessenberg or tridiagonal form first")
                    .with("implicit", FLAG, QrVariant::implicit, "chases a bulge instead of forming Q and R"),
            ITERATION);

    private Tables() {}

    private static Complex computedShift(@Nullable Object shift) {
        return Scalars.number(shift)
                .orElseThrow(() -> new InvalidOptionException(
                        "The shift closure must return a number, not " + Scalars.describe(shift) + "."));
    }
}
