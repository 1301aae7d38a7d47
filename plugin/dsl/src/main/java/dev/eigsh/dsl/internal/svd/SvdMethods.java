package dev.eigsh.dsl.internal.svd;

import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.NUMBER;

import dev.eigsh.Matrix;
import dev.eigsh.Svd;
import dev.eigsh.dsl.internal.options.OptionTable;
import java.util.Map;
import java.util.Optional;

/** The singular value decomposition, its parts, and what rests on it. */
public final class SvdMethods {
    private SvdMethods() {}

    public static Svd svd(Matrix self, Map<String, ?> options) {
        return self.svd(Tables.SVD.read(options));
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

    private static final class Tables {
        static final OptionTable<Boolean> SVD =
                OptionTable.of("svd", false).with("full", FLAG, (thin, full) -> full, "makes U and V square");

        static final OptionTable<Optional<Double>> RANK = OptionTable.of("rank", Optional.<Double>empty())
                .with("tol", NUMBER, (none, tol) -> Optional.of(tol), "the largest singular value that counts as zero");

        static final OptionTable<Optional<Double>> PINV = RANK.forMethod("pinv");
    }
}
