package dev.eigsh.dsl.internal.textbook;

import static dev.eigsh.dsl.internal.options.GroovyTypes.CLOSURE;
import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;
import static dev.eigsh.dsl.internal.options.ValueType.oneOf;

import dev.eigsh.Complex;
import dev.eigsh.Decomposition;
import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.QrMethod;
import dev.eigsh.QrVariant;
import dev.eigsh.Shift;
import dev.eigsh.dsl.internal.options.GroovyTypes;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.internal.value.Scalars;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The QR factorization, the QR algorithm and the other textbook iterations, with and without named arguments. */
public final class TextbookMethods {
    private TextbookMethods() {}

    /** The QR algorithm if there is a {@code shift}, and otherwise the QR factorization. */
    public static Decomposition qr(Matrix self, Map<String, ?> options) {
        List<String> factorization = Tables.QR_FACTORIZATION.names();
        List<String> iteration = Tables.QR_ITERATION.names();
        OptionTable.requireKnown(
                "qr",
                options,
                Stream.concat(factorization.stream(), iteration.stream()).toList());
        if (!options.containsKey("shift")) {
            refuse(options, iteration, "the QR algorithm; add a shift, as in qr(shift: 'wilkinson').");
            Tables.QrArguments given = Tables.QR_FACTORIZATION.read(options);
            return self.qr(given.method(), given.full());
        }
        refuse(options, factorization, "the QR factorization; leave out either it or shift.");
        IterationArguments<QrVariant> given = Tables.QR_ITERATION.read(options);
        return self.qrIteration(given.method(), given.iteration());
    }

    public static LrIteration lr(Matrix self) {
        return lr(self, Map.of());
    }

    public static LrIteration lr(Matrix self, Map<String, ?> options) {
        IterationArguments<Shift> given = Tables.LR.read(options);
        return self.lr(given.method(), given.iteration());
    }

    public static EigenIteration jacobi(Matrix self) {
        return jacobi(self, Map.of());
    }

    public static EigenIteration jacobi(Matrix self, Map<String, ?> options) {
        IterationArguments<JacobiOrder> given = Tables.JACOBI.read(options);
        return self.jacobi(given.method(), given.iteration());
    }

    public static EigenIteration subspaceIteration(Matrix self, int k) {
        return subspaceIteration(self, Map.of(), k);
    }

    public static EigenIteration subspaceIteration(Matrix self, Map<String, ?> options, int k) {
        IterationArguments<Shift> given = Tables.SUBSPACE_ITERATION.read(options);
        return self.subspaceIteration(k, given.method(), given.iteration());
    }

    public static EigenIteration subspaceIteration(Matrix self, Number k) {
        return subspaceIteration(self, Map.of(), k);
    }

    public static EigenIteration subspaceIteration(Matrix self, Map<String, ?> options, Number k) {
        return subspaceIteration(self, options, Scalars.size(k));
    }

    public static Eigenpair powerIteration(Matrix self) {
        return powerIteration(self, Map.of());
    }

    public static Eigenpair powerIteration(Matrix self, Map<String, ?> options) {
        IterationArguments<Optional<Matrix>> given = Tables.POWER_ITERATION.read(options);
        return self.powerIteration(given.method().orElse(null), given.iteration());
    }

    public static Eigenpair inverseIteration(Matrix self, Object shift) {
        return inverseIteration(self, Map.of(), shift);
    }

    public static Eigenpair inverseIteration(Matrix self, Map<String, ?> options, Object shift) {
        Complex tau = Scalars.number(shift)
                .orElseThrow(() -> new InvalidOptionException(
                        "inverseIteration needs a number near the wanted eigenvalue, as in inverseIteration(2.5)."));
        IterationArguments<Optional<Matrix>> given = Tables.INVERSE_ITERATION.read(options);
        return self.inverseIteration(tau, given.method().orElse(null), given.iteration());
    }

    public static Eigenpair rayleighIteration(Matrix self) {
        return rayleighIteration(self, Map.of());
    }

    public static Eigenpair rayleighIteration(Matrix self, Map<String, ?> options) {
        IterationArguments<Optional<Matrix>> given = Tables.RAYLEIGH_ITERATION.read(options);
        return self.rayleighIteration(given.method().orElse(null), given.iteration());
    }

    private static void refuse(Map<String, ?> options, List<String> misplaced, String owner) {
        for (String name : misplaced) {
            if (options.containsKey(name)) {
                throw new InvalidOptionException("The option " + name + " belongs to " + owner);
            }
        }
    }

    private static final class Tables {
        /** The arguments of the QR factorization. */
        record QrArguments(QrMethod method, boolean full) {}

        static final OptionTable<QrArguments> QR_FACTORIZATION = OptionTable.of(
                        "qr", new QrArguments(QrMethod.HOUSEHOLDER, false))
                .with(
                        "method",
                        oneOf(List.of(QrMethod.values())),
                        (options, method) -> new QrArguments(method, options.full()),
                        "how Q is built (default 'householder')")
                .with(
                        "full",
                        FLAG,
                        (options, full) -> new QrArguments(options.method(), full),
                        "makes Q square (default false)");

        /** What every iterative method takes. */
        private static final OptionTable<IterationOptions> ITERATION = OptionTable.of(
                        "iteration", IterationOptions.defaults())
                .with("steps", INTEGER, IterationOptions::steps, "stops after so many steps, without an error")
                .with("tol", NUMBER, IterationOptions::tol, "the relative size that counts as zero")
                .with(
                        "maxIterations",
                        INTEGER,
                        IterationOptions::maxIterations,
                        "the number of steps after which it fails")
                .with("trace", FLAG, IterationOptions::trace, "keeps the steps in history (default false)")
                .with(
                        "onStep",
                        CLOSURE,
                        (options, listener) -> options.onStep(listener::call),
                        "is called with each step");

        static final OptionTable<IterationArguments<QrVariant>> QR_ITERATION = IterationArguments.table(
                OptionTable.of("qr", QrVariant.of(Shift.WILKINSON))
                        .with(
                                "shift",
                                shift(Shift.named()),
                                (unset, shift) -> QrVariant.of(shift),
                                "runs the QR algorithm with this shift")
                        .with(
                                "reduce",
                                FLAG,
                                QrVariant::reduce,
                                "goes to Hessenberg or tridiagonal form first (default true)")
                        .with(
                                "implicit",
                                FLAG,
                                QrVariant::implicit,
                                "chases a bulge instead of forming Q and R (default as reduce)"),
                ITERATION);

        static final OptionTable<IterationArguments<Shift>> LR = IterationArguments.table(
                OptionTable.of("lr", Shift.NONE)
                        .with(
                                "shift",
                                shift(List.of(Shift.NONE, Shift.RAYLEIGH, Shift.WILKINSON)),
                                (unset, shift) -> shift,
                                "the shift of each step (default 'none')"),
                ITERATION);

        static final OptionTable<IterationArguments<JacobiOrder>> JACOBI = IterationArguments.table(
                OptionTable.of("jacobi", JacobiOrder.CYCLIC)
                        .with(
                                "order",
                                oneOf(List.of(JacobiOrder.values())),
                                (unset, order) -> order,
                                "which entry is next (default 'cyclic')"),
                ITERATION);

        static final OptionTable<IterationArguments<Shift>> SUBSPACE_ITERATION = IterationArguments.table(
                OptionTable.of("subspaceIteration", Shift.NONE)
                        .with(
                                "shift",
                                oneOf(List.of(Shift.NONE, Shift.RAYLEIGH)),
                                (unset, shift) -> shift,
                                "the shift of each step, if k is the order of the matrix (default 'none')"),
                ITERATION);

        static final OptionTable<IterationArguments<Optional<Matrix>>> POWER_ITERATION = IterationArguments.table(
                OptionTable.of("powerIteration", Optional.<Matrix>empty())
                        .with(
                                "start",
                                GroovyTypes.vector("a vector"),
                                (unset, start) -> Optional.of(start),
                                "the first vector"),
                ITERATION);

        static final OptionTable<IterationArguments<Optional<Matrix>>> INVERSE_ITERATION =
                POWER_ITERATION.forMethod("inverseIteration");

        static final OptionTable<IterationArguments<Optional<Matrix>>> RAYLEIGH_ITERATION =
                POWER_ITERATION.forMethod("rayleighIteration");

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
}
