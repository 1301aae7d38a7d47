package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Normalization;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives a few eigenpairs the conventions of {@code eig}, and checks each against the matrix as it was given. */
final class Presenting {

    /** Vectors at a smaller angle than this to the span of others belong to a value that is defective, or nearly so. */
    private static final double DEPENDENT = 1e-6;

    private static final String DEFECTIVE =
            "Some values of eigs may have few correct digits, because their vectors are nearly"
                    + " parallel, as those of a defective eigenvalue are; take the mean of such a cluster.";

    private static final double NOISE = 0x1p-42;

    private Presenting() {}

    /** Complex arithmetic leaves noise on the real values and vectors of a real matrix, which is taken off. */
    static void toUnitLength(Pairs pairs, Maps maps) {
        for (int j = 0; j < pairs.count(); j++) {
            Block x = pairs.vectors().col(j);
            Normalization.toUnitLength(x);
            Complex value = pairs.value(j);
            boolean paired = j > 0 && pairs.value(j - 1).equals(value.conj())
                    || j + 1 < pairs.count() && pairs.value(j + 1).equals(value.conj());
            if (maps.field() == Field.REAL && value.im() != 0 && !paired) {
                boolean realVector = Norms.frobenius(x.imag()) <= NOISE;
                if (Math.abs(value.im()) <= NOISE * (value.abs() + (realVector ? maps.norm() : 0))) {
                    pairs.values().set(j, 0, value.re());
                }
                if (realVector && pairs.value(j).im() == 0) {
                    x.imag().clear();
                }
            }
        }
    }

    /** xᴴ M x = 1, for the user's M, which is that of the maps times 2 to the given power. */
    static void toUnitMass(Pairs pairs, Maps maps, int exponent) {
        for (int j = 0; j < pairs.count(); j++) {
            Block x = pairs.vectors().col(j);
            Normalization.toUnitLength(x);
            double mass = Entrywise.dot(x, maps.massTimes(x)).re();
            Entrywise.scale(x, 1 / Math.sqrt(Math.scalb(mass, exponent & 1)));
            Entrywise.scaleByPowerOfTwo(x, -(exponent >> 1));
        }
    }

    /** The user's values are those of the maps times 2 to the given power. */
    static Answer answer(
            Context context,
            Journal journal,
            Found found,
            Maps maps,
            Structure structure,
            int exponent,
            String advice) {
        Pairs pairs = found.pairs();
        double[] errors = new double[pairs.count()];
        Arrays.setAll(
                errors, j -> maps.backwardError(pairs.value(j), pairs.vectors().col(j)));
        boolean defective = structure == Structure.GENERAL && !found.isDirect() && hasTwins(context, pairs);
        for (int j = 0; j < pairs.count(); j++) {
            if (Double.isFinite(pairs.values().abs(j, 0))) {
                Output.unscaled("eigs", pairs.values().row(j), exponent);
            }
        }
        return journal.answer(found, null, errors, advice).doubted(defective ? DEFECTIVE : null);
    }

    /** Whether a vector nearly lies in the span of earlier ones whose values are close to its own. */
    private static boolean hasTwins(Context context, Pairs pairs) {
        Block r = triangle(context, pairs.vectors());
        double close = 1e-2 * Norms.largest(pairs.values());
        return IntStream.range(0, r.cols).filter(j -> r.abs(j, j) < DEPENDENT).anyMatch(j -> {
            int[] cluster = IntStream.rangeClosed(0, j)
                    .filter(i -> i == j || pairs.value(i).minus(pairs.value(j)).abs() <= close)
                    .toArray();
            return triangle(context, r.selectCols(cluster)).abs(cluster.length - 1, cluster.length - 1) < DEPENDENT;
        });
    }

    private static Block triangle(Context context, Block columns) {
        return HouseholderQr.explicit(context, columns.copy(), columns.cols).form();
    }
}
