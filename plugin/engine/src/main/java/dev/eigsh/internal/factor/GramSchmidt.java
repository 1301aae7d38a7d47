package dev.eigsh.internal.factor;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;

/**
 * The QR factorization by classical Gram-Schmidt, with each column projected twice, which is enough (Giraud, Langou,
 * Rozložník and van den Eshof, Numer. Math. 101, 2005).
 */
public final class GramSchmidt {
    private GramSchmidt() {}

    /** Q gets {@code inner} columns. Where A has no new direction to give, Q gets any. */
    public static Factors factor(Context context, Block a, int inner) {
        Block q = a.like(a.rows, inner);
        Block r = a.like(inner, a.cols);
        for (int j = 0; j < inner; j++) {
            context.cubicProgress("QR factorization", inner - j, inner);
            Block earlier = q.cols(0, j);
            double length = 0;
            if (j < a.cols) {
                q.col(j).copyFrom(a.col(j));
                int exponent = Entrywise.scaleToUnit(q.col(j));
                length = orthonormalize(context, earlier, q.col(j), r.col(j).rows(0, j));
                r.set(j, j, length);
                Entrywise.scaleByPowerOfTwo(r.col(j), exponent);
            }
            if (length == 0) {
                q.col(j).clear();
                q.set(leastCovered(earlier), j, 1);
                orthonormalize(context, earlier, q.col(j), a.like(j, 1));
            }
        }
        if (inner < a.cols) {
            context.products.addAdjointTimes(r.cols(inner, a.cols), 1, q, a.cols(inner, a.cols));
        }
        return new Factors(q, r);
    }

    /** Returns the length of the part of x outside the basis, or 0 if that is only rounding error. */
    private static double orthonormalize(Context context, Block basis, Block x, Block coefficients) {
        double before = 0;
        for (int pass = 0; pass < 2; pass++) {
            before = Norms.frobenius(x);
            Block projection = context.products.adjointTimes(basis, x);
            context.products.add(x, -1, basis, projection);
            Entrywise.add(coefficients, 1, projection);
        }
        double length = Norms.frobenius(x);
        if (length <= Math.max(before / 2, Precision.TINY)) {
            return 0;
        }
        Entrywise.scale(x, 1 / length);
        return length;
    }

    /** The coordinate axis that lies farthest from the basis. */
    private static int leastCovered(Block basis) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.rows; i++) {
            double covered = Norms.frobenius(basis.row(i));
            if (covered < least) {
                least = covered;
                best = i;
            }
        }
        return best;
    }
}
