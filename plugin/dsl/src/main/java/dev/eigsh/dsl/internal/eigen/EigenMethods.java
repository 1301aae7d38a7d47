package dev.eigsh.dsl.internal.eigen;

import static dev.eigsh.dsl.internal.options.GroovyTypes.INTERVAL;
import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.INTEGER;
import static dev.eigsh.dsl.internal.options.ValueType.oneOf;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import dev.eigsh.Sort;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import groovy.lang.IntRange;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code eig} and {@code eigvals}, of a matrix or a pencil, and the parts of their result. */
public final class EigenMethods {
    private EigenMethods() {}

    public static Eigen eig(Matrix self, Map<String, ?> options) {
        return self.eig(Tables.EIG.read(options));
    }

    public static Matrix eigvals(Matrix self, Map<String, ?> options) {
        return self.eigvals(Tables.EIGVALS.read(options));
    }

    public static Eigen eig(Matrix self, List<?> b) {
        return self.eig(Matrices.operand(b));
    }

    public static Matrix eigvals(Matrix self, List<?> b) {
        return self.eigvals(Matrices.operand(b));
    }

    public static Eigen eig(Matrix self, Map<String, ?> options, Object b) {
        return self.eig(Matrices.operand(b), Tables.EIG.read(options));
    }

    public static Matrix eigvals(Matrix self, Map<String, ?> options, Object b) {
        return self.eigvals(Matrices.operand(b), Tables.EIGVALS.read(options));
    }

    public static Matrix getVectors(Eigen self) {
        return self.vectors();
    }

    public static Matrix getValues(Eigen self) {
        return self.values();
    }

    public static Matrix getLeft(Eigen self) {
        return self.left();
    }

    public static Matrix getAlpha(Eigen self) {
        return self.alpha();
    }

    public static Matrix getBeta(Eigen self) {
        return self.beta();
    }

    public static Matrix getConditionNumbers(Eigen self) {
        return self.conditionNumbers();
    }

    public static List<Boolean> getRefined(Eigen self) {
        return self.refined();
    }

    public static Matrix getErrorBounds(Eigen self) {
        return self.errorBounds();
    }

    public static String getMethod(Eigen self) {
        return self.method();
    }

    private static final class Tables {
        private static final ValueType<BalanceMode> BALANCING = FLAG.map(on -> on ? BalanceMode.BOTH : BalanceMode.NONE)
                .or(oneOf(List.of(BalanceMode.PERMUTE, BalanceMode.SCALE)));

        private static final ValueType<EigOptions.IndexRange> POSITIONS =
                new ValueType<>("a range such as 0..4", List.of(), Tables::positions);

        static final OptionTable<EigOptions> EIGVALS = OptionTable.of("eigvals", EigOptions.defaults())
                .with(
                        "sort",
                        oneOf(List.of(Sort.values())),
                        EigOptions::sort,
                        "the order of the values (default 'ascending')")
                .with(
                        "method",
                        oneOf(List.of(EigMethod.values())),
                        EigOptions::method,
                        "the algorithm (default 'auto')")
                .with(
                        "symmetric",
                        FLAG,
                        EigOptions::symmetric,
                        "overrides the detection of symmetry (default detected)")
                .with(
                        "balance",
                        BALANCING,
                        EigOptions::balance,
                        "how a general matrix or a pencil is balanced (default true)")
                .with(
                        "index",
                        POSITIONS,
                        (options, range) -> options.index(range.first(), range.last()),
                        "a part of a symmetric spectrum, counted from the smallest (default all)")
                .with(
                        "between",
                        INTERVAL,
                        (options, ends) -> options.between(ends.low(), ends.high()),
                        "the part of a symmetric spectrum in a closed interval (default all)")
                .with(
                        "maxIterations",
                        INTEGER,
                        EigOptions::maxIterations,
                        "the number of sweeps after which it fails (default ample)")
                .with(
                        "refine",
                        FLAG,
                        EigOptions::refine,
                        "takes the values of one matrix to their last digits (default false)")
                .with("threads", INTEGER, EigOptions::threads, "the most threads to use (default all)");

        static final OptionTable<EigOptions> EIG = EIGVALS.forMethod("eig")
                .with("left", FLAG, EigOptions::left, "adds the left eigenvectors, as left (default false)")
                .with("bounds", FLAG, EigOptions::bounds, "adds conditionNumbers and errorBounds (default false)");

        /** One position, or a range as it was written: Groovy takes {@code 2..-1} for a descending one. */
        private static Optional<EigOptions.IndexRange> positions(Object value) {
            if (value instanceof IntRange range) {
                int first = range.isReverse() ? range.getToInt() : range.getFromInt();
                int last = range.isReverse() ? range.getFromInt() : range.getToInt();
                // 0..<-1 stops before the last, but Groovy has moved its end toward the start, to 0.
                boolean misread = Boolean.FALSE.equals(range.getInclusiveRight()) && range.isReverse();
                return misread ? Optional.empty() : Optional.of(new EigOptions.IndexRange(first, last));
            }
            return Scalars.whole(value)
                    .filter(n -> n == n.intValue())
                    .map(n -> new EigOptions.IndexRange(n.intValue(), n.intValue()));
        }
    }
}
