package dev.eigsh.internal.tiny;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * Jacobi's method with the matrix in local variables. Each pass turns the plane (0, 1), and for order four also (2, 3),
 * and then renames the rows so that the next pair comes there. The two turns of order four do not wait for each other.
 */
public final class TinyJacobi {
    /** Beside a largest entry of 1 or more, a quarter of a rounding error. */
    private static final double NEGLIGIBLE = Precision.EPS / 4;

    /** Below this angle θ² is less than a rounding error, so that cos θ = 1 and sin θ = θ. */
    private static final double SMALL_ANGLE = 0x1p-27;

    /** Five sweeps of three passes nearly always do. */
    private static final int MOST_PASSES = 60;

    /** Values that are no smaller beside the largest entry have eleven digits, whatever the units. */
    private static final double SMALL_VALUE = 0x1p-14;

    /** With no smaller entry on the diagonal, the units differ too little to be the reason for a small value. */
    private static final double EVEN_DIAGONAL = 0x1p-8;

    private TinyJacobi() {}

    /** The turn that takes b out of [[p, b], [b, q]], and leaves p - shift and q + shift. */
    private record Turn(double c, double s, double shift) {
        /** With g = q - p, r = √(g² + 4b²) and u = |g| + r: tan θ = ±2b / u, and cos θ = u / √(2 r u). */
        static Turn of(double p, double b, double q) {
            double gap = q - p;
            double c = 1;
            double s = 0;
            double tangent = 0;
            if (Math.abs(b) > Math.max(SMALL_ANGLE * Math.abs(gap), NEGLIGIBLE)) {
                double twice = gap < 0 ? -2 * b : 2 * b;
                double r = Math.sqrt(fma(gap, gap, twice * twice));
                double u = Math.abs(gap) + r;
                double length = Math.sqrt(2 * r * u);
                c = u / length;
                s = twice / length;
                tangent = twice / u;
            } else if (Math.abs(b) > NEGLIGIBLE) {
                s = b / gap;
                tangent = s;
            }
            return new Turn(c, s, tangent * b);
        }

        double first(double x, double y) {
            return fma(c, x, -s * y);
        }

        double second(double x, double y) {
            return fma(c, y, s * x);
        }

        void applyTo(double[] v, int p, int q, int row) {
            double x = v[p + row];
            double y = v[q + row];
            v[p + row] = first(x, y);
            v[q + row] = second(x, y);
        }
    }

    /**
     * The eigenpairs of the symmetric part of {@code unit} A, whose largest entry lies in [1, 2). Null if a value may be
     * small only by the units of the rows, since the graded routes are for that.
     */
    public static @Nullable TinyPairs solve(Block a, double unit) {
        TinyPairs pairs = new TinyPairs();
        double[] v = pairs.data;
        v[0] = 1;
        v[5] = 1;
        v[10] = 1;
        v[15] = 1;
        boolean converged =
                a.rows == 2 ? ofOrderTwo(a, unit, v) : a.rows == 3 ? ofOrderThree(a, unit, v) : ofOrderFour(a, unit, v);
        boolean small = false;
        boolean uneven = false;
        for (int k = 0; k < a.rows; k++) {
            small |= Math.abs(pairs.re(k)) < SMALL_VALUE;
            uneven |= Math.abs(a.get(k, k)) * unit < EVEN_DIAGONAL;
        }
        return converged && !(small && uneven) ? pairs : null;
    }

    private static double entry(Block a, int i, int j, double unit) {
        return (a.get(i, j) * unit + a.get(j, i) * unit) / 2;
    }

    private static boolean ofOrderTwo(Block a, double unit, double[] v) {
        double a00 = a.get(0, 0) * unit;
        double a11 = a.get(1, 1) * unit;
        Turn turn = Turn.of(a00, entry(a, 0, 1, unit), a11);
        turn.applyTo(v, 0, 4, 0);
        turn.applyTo(v, 0, 4, 1);
        v[TinyPairs.REAL_PARTS] = a00 - turn.shift;
        v[TinyPairs.REAL_PARTS + 1] = a11 + turn.shift;
        return true;
    }

    /** The variables p, q and r are where the vectors of the rows now called 0, 1 and 2 start. */
    private static boolean ofOrderThree(Block a, double unit, double[] v) {
        double a00 = a.get(0, 0) * unit, a11 = a.get(1, 1) * unit, a22 = a.get(2, 2) * unit;
        double a01 = entry(a, 0, 1, unit), a02 = entry(a, 0, 2, unit), a12 = entry(a, 1, 2, unit);
        int p = 0, q = 4, r = 8;
        int passes = 0;
        for (; Math.abs(a01) + Math.abs(a02) + Math.abs(a12) > 3 * NEGLIGIBLE && passes < MOST_PASSES; passes++) {
            Turn turn = Turn.of(a00, a01, a11);
            turn.applyTo(v, p, q, 0);
            turn.applyTo(v, p, q, 1);
            turn.applyTo(v, p, q, 2);
            // The rows 1, 2, 0 become 0, 1, 2.
            double lowered = a00 - turn.shift;
            a00 = a11 + turn.shift;
            a11 = a22;
            a22 = lowered;
            a01 = turn.second(a02, a12);
            a12 = turn.first(a02, a12);
            a02 = 0;
            int turned = p;
            p = q;
            q = r;
            r = turned;
        }
        v[TinyPairs.REAL_PARTS + p / 4] = a00;
        v[TinyPairs.REAL_PARTS + q / 4] = a11;
        v[TinyPairs.REAL_PARTS + r / 4] = a22;
        return passes < MOST_PASSES;
    }

    private static boolean ofOrderFour(Block a, double unit, double[] v) {
        double a00 = a.get(0, 0) * unit, a11 = a.get(1, 1) * unit, a22 = a.get(2, 2) * unit, a33 = a.get(3, 3) * unit;
        double a01 = entry(a, 0, 1, unit), a02 = entry(a, 0, 2, unit), a03 = entry(a, 0, 3, unit);
        double a12 = entry(a, 1, 2, unit), a13 = entry(a, 1, 3, unit), a23 = entry(a, 2, 3, unit);
        int q = 4, r = 8, s = 12;
        int passes = 0;
        for (; passes < MOST_PASSES; passes++) {
            double rest = Math.abs(a02) + Math.abs(a03) + (Math.abs(a12) + Math.abs(a13));
            if (Math.abs(a01) + Math.abs(a23) + rest <= 6 * NEGLIGIBLE) {
                break;
            }
            Turn upper = Turn.of(a00, a01, a11);
            Turn lower = Turn.of(a22, a23, a33);
            for (int row = 0; row < 4; row++) {
                upper.applyTo(v, 0, q, row);
                lower.applyTo(v, r, s, row);
            }
            double b02 = upper.first(a02, a12), b12 = upper.second(a02, a12);
            double b03 = upper.first(a03, a13), b13 = upper.second(a03, a13);
            // The rows 2, 3, 1 become 1, 2, 3.
            double raised = a11 + upper.shift;
            a00 -= upper.shift;
            a11 = a22 - lower.shift;
            a22 = a33 + lower.shift;
            a33 = raised;
            a01 = lower.first(b02, b03);
            a02 = lower.second(b02, b03);
            a13 = lower.first(b12, b13);
            a23 = lower.second(b12, b13);
            a03 = 0;
            a12 = 0;
            int turned = q;
            q = r;
            r = s;
            s = turned;
        }
        v[TinyPairs.REAL_PARTS] = a00;
        v[TinyPairs.REAL_PARTS + q / 4] = a11;
        v[TinyPairs.REAL_PARTS + r / 4] = a22;
        v[TinyPairs.REAL_PARTS + s / 4] = a33;
        return passes < MOST_PASSES;
    }
}
