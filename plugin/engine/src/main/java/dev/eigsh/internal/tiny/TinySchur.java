package dev.eigsh.internal.tiny;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.schur.Deflation;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.schur.TwoByTwo;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * Francis's QR algorithm with the shifts, the deflation test and the standard blocks of the main path. H and Z are padded
 * to order four and stand one above the other, so that every transformation has the same short length. Whatever needs
 * more care, such as balancing, exceptional shifts or close values, is left to the main path.
 */
public final class TinySchur {
    /** From one column to the next: four rows of H, then four of Z. */
    static final int STEP = 8;

    static final int FIRST_ROW_OF_Z = 4;

    /** A row and its column whose squared norms differ by less lose under a digit for want of balancing. */
    private static final double BALANCED = 64;

    /** A row or column with a smaller sum of squares off the diagonal is graded, or isolates a value. */
    private static final double COUPLED = 0x1p-24;

    /** The main path would take its second exceptional shift here. */
    private static final int MOST_STALLED = 20;

    private final double[] h = new double[4 * STEP];
    private final int n;

    private TinySchur(int n) {
        this.n = n;
    }

    /** The eigenpairs of {@code unit} A, whose largest entry lies in [1, 2); null if they are for the main path. */
    public static @Nullable TinyPairs solve(Block a, double unit) {
        TinySchur form = new TinySchur(a.rows);
        form.load(a, unit);
        TinyPairs pairs = new TinyPairs();
        return form.isEven() && form.reduce(pairs.data) && TinyVectors.find(form.h, a.rows, pairs) ? pairs : null;
    }

    private void load(Block a, double unit) {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                h[i + j * STEP] = a.get(i, j) * unit;
            }
            h[FIRST_ROW_OF_Z + j + j * STEP] = 1;
        }
    }

    private boolean isEven() {
        boolean even = true;
        // The values of a 2×2 block depend only on the product of its other two entries, which balancing keeps.
        double limit = n == 2 ? BALANCED * BALANCED * BALANCED : BALANCED;
        for (int k = 0; k < n; k++) {
            double row = offSquares(k, STEP, k);
            double col = offSquares(k * STEP, 1, k);
            double diagonal = h[k + k * STEP] * h[k + k * STEP];
            even &= row > COUPLED
                    && col > COUPLED
                    && row + diagonal < limit * (col + diagonal)
                    && col + diagonal < limit * (row + diagonal);
        }
        return even;
    }

    /** The sum of the squares in a row or a column, without entry k. */
    private double offSquares(int start, int step, int k) {
        double x = h[start + (k + 1 & 3) * step];
        double y = h[start + (k + 2 & 3) * step];
        double z = h[start + (k + 3 & 3) * step];
        return x * x + y * y + z * z;
    }

    /** Reaches the real Schur form, and writes down its values. */
    private boolean reduce(double[] pairs) {
        Block t = new Block(h, null, 0, n, n, STEP);
        // With no bulge, a move is a step of the reduction to Hessenberg form.
        for (int k = 1; k < n - 1; k++) {
            move(k, n);
        }
        double[] column = new double[3];
        int stalled = 0;
        for (int to = n; to > 0; ) {
            int from = Deflation.activeStart(t, to, 0);
            if (to - from <= 2) {
                finish(from, to, pairs);
                to = from;
                stalled = 0;
            } else if (stalled == MOST_STALLED) {
                return false;
            } else {
                ShiftPair.forOneBulge(t, from, to, stalled++).firstColumn(t, from, to, column);
                reflect(from, column[0], column[1], column[2]);
                for (int k = from + 1; k < to - 1; k++) {
                    move(k, to);
                }
            }
        }
        return true;
    }

    /** Clears column k - 1 below row k, in a block that ends before {@code to}. */
    private void move(int k, int to) {
        int at = k + (k - 1) * STEP;
        if (k + 2 < to) {
            h[at] = reflect(k, h[at], h[at + 1], h[at + 2]);
            h[at + 2] = 0;
        } else {
            RealRotation rotation = RealRotation.zeroing(h[at], h[at + 1]);
            rotate(k, rotation.c(), rotation.s());
            h[at] = rotation.r();
        }
        h[at + 1] = 0;
    }

    private void finish(int from, int to, double[] pairs) {
        int at = from + from * STEP;
        if (to - from == 2) {
            TwoByTwo block = TwoByTwo.of(h[at], h[at + STEP], h[at + 1], h[at + STEP + 1]);
            rotate(from, block.rotation().c(), block.rotation().s());
            h[at] = block.a();
            h[at + STEP] = block.b();
            h[at + 1] = block.c();
            h[at + STEP + 1] = block.d();
            double imaginary = block.first().im();
            pairs[TinyPairs.REAL_PARTS + from + 1] = block.d();
            pairs[TinyPairs.IMAGINARY_PARTS + from] = imaginary;
            pairs[TinyPairs.IMAGINARY_PARTS + from + 1] = 0 - imaginary;
        }
        pairs[TinyPairs.REAL_PARTS + from] = h[at];
    }

    /** Applies to rows and columns k to k + 2 the reflector that takes (x, y, z) to (β, 0, 0), and returns β. */
    private double reflect(int k, double x, double y, double z) {
        double square = x * x + (y * y + z * z);
        if ((y == 0 && z == 0) || !Precision.isSafeSquare(square)) {
            return x;
        }
        double beta = -Math.copySign(Math.sqrt(square), x);
        double head = x - beta;
        double v1 = y / head, v2 = z / head;
        double t0 = head / beta, t1 = y / beta, t2 = z / beta;
        double[] m = h;
        for (int j = 0; j < 4; j++) {
            reflectThree(m, k + j * STEP, 1, v1, v2, t0, t1, t2);
        }
        for (int i = 0; i < STEP; i++) {
            reflectThree(m, i + k * STEP, STEP, v1, v2, t0, t1, t2);
        }
        return beta;
    }

    private static void reflectThree(
            double[] m, int at, int gap, double v1, double v2, double t0, double t1, double t2) {
        double x = m[at], y = m[at + gap], z = m[at + 2 * gap];
        double sum = fma(y, v1, fma(z, v2, x));
        m[at] = fma(sum, t0, x);
        m[at + gap] = fma(sum, t1, y);
        m[at + 2 * gap] = fma(sum, t2, z);
    }

    private void rotate(int k, double c, double s) {
        double[] m = h;
        for (int j = 0; j < 4; j++) {
            rotateTwo(m, k + j * STEP, 1, c, s);
        }
        for (int i = 0; i < STEP; i++) {
            rotateTwo(m, i + k * STEP, STEP, c, s);
        }
    }

    private static void rotateTwo(double[] m, int at, int gap, double c, double s) {
        double x = m[at], y = m[at + gap];
        m[at] = fma(c, x, s * y);
        m[at + gap] = fma(c, y, -s * x);
    }
}
