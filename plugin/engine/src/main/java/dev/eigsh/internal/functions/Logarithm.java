package dev.eigsh.internal.functions;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.factor.PivotedLu;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;

/**
 * Inverse scaling and squaring on a Schur form (Kenney and Laub, SIMAX 10(2), 1989): square roots bring T near I, where
 * a Padé approximant holds. That is Gauss's quadrature of the integral of X / (I + t X) (Higham, SIMAX 22(4), 2001).
 */
public final class Logarithm {
    /** The norm of X up to which eight nodes give log(I + X) to rounding. */
    private static final double REACH = 0.3;

    /** Enough to halve the largest double down to the reach. */
    private static final int MOST_ROOTS = 1100;

    /** The positive half of the eight-point Gauss-Legendre rule on [-1, 1]. */
    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };

    private static final double[] WEIGHTS = {
        0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
    };

    private Logarithm() {}

    /** From a square root of T, which is used up, and the eigenvalues that the logarithm of T is to have. */
    public static Block fromRoot(Context context, Block t, Block logarithms) {
        int roots = 1;
        for (; Norms.one(lessIdentity(t)) > REACH && roots < MOST_ROOTS; roots++) {
            context.progress("square roots", roots / (roots + 4.0));
            SquareRoot.take(context, t, Entrywise.map(QuasiTriangular.eigenvalues(t), Complex::sqrt));
        }
        Block result = nearIdentity(context, lessIdentity(t));
        Entrywise.scaleByPowerOfTwo(result, roots);
        // Subtracting I has cost the diagonal, and only the diagonal, its digits. A real pair's
        // block has the real part there.
        for (int k = 0; k < t.rows; k++) {
            result.set(k, k, logarithms.get(k, 0), t.isComplex() ? logarithms.getIm(k, 0) : 0);
        }
        return result;
    }

    private static Block lessIdentity(Block t) {
        Block x = t.copy();
        x.addToDiagonal(-1);
        return x;
    }

    private static Block nearIdentity(Context context, Block x) {
        Block sum = x.like(x.rows, x.cols);
        for (int i = 0; i < 2 * NODES.length; i++) {
            Block denominator = x.copy();
            Entrywise.scale(denominator, (1 + (i % 2 == 0 ? NODES[i / 2] : -NODES[i / 2])) / 2);
            denominator.addToDiagonal(1);
            Block quotient = x.copy();
            new PivotedLu(context, denominator).solve(quotient);
            Entrywise.add(sum, WEIGHTS[i / 2] / 2, quotient);
        }
        return sum;
    }
}
