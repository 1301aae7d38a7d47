package dev.eigsh.internal.array;

import dev.eigsh.Complex;
import dev.eigsh.StructureException;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.Locale;

/** Whether a square matrix counts as symmetric (Hermitian, if complex), and the matrix that then stands for it. */
public final class Symmetry {
    /** Columns compared side by side with their rows, so that both stay in the first-level cache. */
    private static final int TILE = 32;

    private static final long NO_ENTRY = -1;

    private Symmetry() {}

    /** Each entry matches its mirror image to rounding, judged by its own size or that of its diagonal entries. */
    public static boolean holds(Block a) {
        return a.rows == a.cols && firstMismatch(a) == NO_ENTRY;
    }

    public static void require(String operation, Block a, String wayOut) {
        long mismatch = firstMismatch(a);
        if (mismatch != NO_ENTRY) {
            long i = mismatch / a.rows;
            long j = mismatch % a.rows;
            String cause = i == j
                    ? "entry [" + i + ", " + i + "] is not real"
                    : "entries [" + i + ", " + j + "] and [" + j + ", " + i + "] "
                            + (a.isComplex() ? "are not conjugates" : "differ");
            throw new StructureException(
                    operation + " needs a " + word(a) + " matrix, but " + cause + "; " + wayOut + ".");
        }
    }

    /** The looser test, for a user who says that the matrix is symmetric. */
    public static void requireNearly(Block a) {
        Block scaled = a.copy();
        Entrywise.scaleToUnit(scaled);
        Block skew = scaled.adjoint();
        Entrywise.add(skew, -1, scaled);
        double departure = Norms.frobenius(skew) / Norms.frobenius(scaled);
        if (departure > Math.sqrt(Precision.EPS)) {
            throw new StructureException(String.format(
                    Locale.ROOT,
                    "symmetric: true was given, but the matrix is not %s: norm(A - A.H) is %.1e of norm(A);"
                            + " leave the option out, or use (A + A.H) / 2.",
                    word(a),
                    departure));
        }
    }

    private static String word(Block a) {
        return a.isComplex() ? "Hermitian" : "symmetric";
    }

    /** The common case, bit for bit, by the tile: transposing it lets the JVM compare whole runs. */
    private static boolean isPlainlySymmetric(Block a) {
        if (a.isComplex() || a.rows < 2 * TILE || a.get(1, 0) != a.get(0, 1)) {
            return false;
        }
        Block room = Block.zeros(2 * TILE, 4 * TILE);
        for (int left = 0; left < a.rows; left += room.rows) {
            for (int top = left; top < a.rows; top += room.cols) {
                Block tile = room.sub(0, 0, Math.min(room.rows, a.rows - left), Math.min(room.cols, a.rows - top));
                tile.copyAdjointFrom(a.sub(top, left, tile.cols, tile.rows));
                // Arrays.equals takes NaN for equal to itself.
                if (Double.isNaN(Norms.largest(tile))) {
                    return false;
                }
                for (int j = 0; j < tile.cols; j++) {
                    int at = a.at(left, top + j);
                    if (!Arrays.equals(tile.re, tile.at(0, j), tile.at(tile.rows, j), a.re, at, at + tile.rows)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static long firstMismatch(Block a) {
        if (isPlainlySymmetric(a)) {
            return NO_ENTRY;
        }
        for (int first = 0; first < a.rows; first += TILE) {
            for (int i = first; i < a.rows; i++) {
                for (int j = first; j < Math.min(first + TILE, i + 1); j++) {
                    if ((a.get(i, j) != a.get(j, i) || a.getIm(i, j) != -a.getIm(j, i)) && !matches(a, i, j)) {
                        return (long) i * a.rows + j;
                    }
                }
            }
        }
        return NO_ENTRY;
    }

    private static boolean matches(Block a, int i, int j) {
        double diagonal = Math.sqrt(a.abs(i, i)) * Math.sqrt(a.abs(j, j));
        return mirrors(a.entry(i, j), a.entry(j, i), diagonal);
    }

    /** Whether two entries are conjugates to rounding, given the geometric mean of their diagonal entries. */
    public static boolean mirrors(Complex entry, Complex image, double diagonal) {
        double scale = Math.max(diagonal, Math.max(entry.abs(), image.abs()));
        return entry.minus(image.conj()).abs() <= 8 * Precision.EPS * scale;
    }

    /** A copy of the lower triangle, with zeros above it. */
    public static Block lowerTriangle(Block a) {
        int n = a.rows;
        Block lower = a.like(n, n);
        for (int j = 0; j < n; j++) {
            lower.sub(j, j, n - j, 1).copyFrom(a.sub(j, j, n - j, 1));
        }
        return lower;
    }

    /** Overwrites A with (A + Aᴴ) / 2. */
    public static Block symmetrize(Block a) {
        if (isPlainlySymmetric(a)) {
            return a;
        }
        average(a.real(), 1);
        if (a.isComplex()) {
            average(a.imag(), -1);
        }
        return a;
    }

    private static void average(Block a, double mirror) {
        double[] data = a.re;
        for (int first = 0; first < a.rows; first += TILE) {
            for (int i = first; i < a.rows; i++) {
                for (int j = first; j < Math.min(first + TILE, i + 1); j++) {
                    double lower = data[a.at(i, j)];
                    double upper = mirror * data[a.at(j, i)];
                    if (lower != upper) {
                        data[a.at(j, i)] = mirror * (lower / 2 + upper / 2);
                        data[a.at(i, j)] = lower / 2 + upper / 2;
                    }
                }
            }
        }
    }
}
