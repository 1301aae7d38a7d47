package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * A Schur form T = Yᴴ H Y of the projected matrix, with the best values first.
 *
 * @param residuals one row: the image of V Y is V Y T, plus the next basis vector times this
 */
record Ritz(Block values, Block y, Block t, Block residuals) {

    int size() {
        return values.rows;
    }

    Complex value(int j) {
        return values.entry(j, 0);
    }

    /** The two vectors of a conjugate pair have one residual. */
    double residual(int j) {
        int first = QuasiTriangular.startsPair(t, j - 1) ? j - 1 : j;
        return Norms.frobenius(residuals.cols(first, first + QuasiTriangular.sizeStartingAt(t, first)));
    }

    /** This count, or one more if it would part a conjugate pair. */
    int whole(int count) {
        return QuasiTriangular.startsPair(t, count - 1) ? count + 1 : count;
    }

    static int[] bestFirst(Block values, ToDoubleFunction<Complex> score) {
        double[] losses = new double[values.rows];
        Arrays.setAll(losses, j -> -score.applyAsDouble(values.entry(j, 0)));
        return Order.ascending(losses);
    }
}
