package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/** Reads the block structure of a Schur form from its exact zeros. */
public final class QuasiTriangular {
    private QuasiTriangular() {}

    /** Whether rows k and k + 1 form one block. */
    public static boolean startsPair(Block t, int k) {
        return k >= 0 && k + 1 < t.rows && !t.isZero(k + 1, k);
    }

    public static int sizeStartingAt(Block t, int k) {
        return startsPair(t, k) ? 2 : 1;
    }

    /** The size of the block whose last row is {@code end - 1}. */
    public static int sizeEndingAt(Block t, int end) {
        return startsPair(t, end - 2) ? 2 : 1;
    }

    /** A cut near the middle that splits no block; the order itself if T is one block. */
    public static int middle(Block t) {
        int half = (t.rows + 1) / 2;
        return !startsPair(t, half - 1) ? half : t.rows == 3 ? 1 : half + 1;
    }

    /** The eigenvalues along the diagonal. In a block that is not in standard form, the diagonal stands in for them. */
    public static Block eigenvalues(Block t) {
        Block values = Block.zeros(t.rows, 1, Field.COMPLEX);
        for (int k = 0; k < t.rows; k++) {
            if (isStandardPair(t, k)) {
                Complex upper = TwoByTwo.at(t, k).first();
                values.set(k, 0, upper);
                values.set(++k, 0, upper.conj());
            } else {
                values.set(k, 0, t.entry(k, k));
            }
        }
        return values;
    }

    private static boolean isStandardPair(Block t, int k) {
        return !t.isComplex()
                && startsPair(t, k)
                && !startsPair(t, k - 1)
                && !startsPair(t, k + 1)
                && t.get(k, k) == t.get(k + 1, k + 1)
                && Math.signum(t.get(k, k + 1)) == -Math.signum(t.get(k + 1, k));
    }
}
