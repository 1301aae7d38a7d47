package dev.eigsh.dsl.internal.svd;

import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;

import dev.eigsh.Matrix;
import dev.eigsh.Svd;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.svd.SvdMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The singular value decomposition, its parts, and what rests on it. */
public final class SvdMethods {
    private SvdMethods() {}

    public static Svd svd(Matrix self, Map<String, ?> options) {
        Tables.SvdArguments arguments = Tables.SVD.read(options);
        return self.svd(arguments.method(), arguments.full());
    }

    public static Matrix getValues(Svd self) {
        return self.values();
    }

    public static Matrix getV(Svd self) {
        return self.v();
    }

    public static String getMethod(Svd self) {
        return self.method();
    }

    public static int rank(Matrix self, Map<String, ?> options) {
        return Tables.RANK.read(options).map(self::rank).orElseGet(self::rank);
    }

    public static Matrix pinv(Matrix self, Map<String, ?> options) {
        return Tables.PINV.read(options).map(self::pinv).orElseGet(self::pinv);
    }

    public static Matrix nullspace(Matrix self, Map<String, ?> options) {
        return Tables.NULLSPACE.read(options).map(self::nullspace).orElseGet(self::nullspace);
    }

    public static Matrix orth(Matrix self, Map<String, ?> options) {
        return Tables.ORTH.read(options).map(self::orth).orElseGet(self::orth);
    }

    private static final class Tables {
        record SvdArguments(SvdMethod method, boolean full) {}

        static final OptionTable<SvdArguments> SVD = OptionTable.of("svd", new SvdArguments(SvdMethod.AUTO, false))
                .with(
                        "full",
                        FLAG,
                        (options, full) -> new SvdArguments(options.method(), full),
                        "makes U and V square (default false)")
                .with(
                        "method",
                        ValueType.oneOf(List.of(SvdMethod.values())),
                        (options, method) -> new SvdArguments(method, options.full()),
                        "the algorithm for the bidiagonal form (default 'auto')");

        static final OptionTable<Optional<Double>> RANK = OptionTable.of("rank", Optional.<Double>empty())
                .with("tol", NUMBER, (none, tol) -> Optional.of(tol), "the largest singular value that counts as zero");

        static final OptionTable<Optional<Double>> PINV = RANK.forMethod("pinv");

        static final OptionTable<Optional<Double>> NULLSPACE = RANK.forMethod("nullspace");

        static final OptionTable<Optional<Double>> ORTH = RANK.forMethod("orth");
    }
}
