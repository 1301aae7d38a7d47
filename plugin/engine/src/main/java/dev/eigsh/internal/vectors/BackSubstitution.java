package dev.eigsh.internal.vectors;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * Solves (T - λ) x = 0 for one eigenvector, a few rows at a time, for T of norm about 1. A tiny pivot is raised to the
 * rounding level of λ, and the vector is scaled down before an entry could overflow.
 *
 * <p>A repeated eigenvalue that has a vector for each copy gives equations 0 x = 0, but for rounding. Their quotient would
 * make the vectors nearly parallel, so x is taken as zero there, as long as the residual can afford it.
 */
final class BackSubstitution {

    /** Its square, summed over any length, is still a double. */
    private static final double LARGEST = 0x1p400;

    /** The rounding error of a right-hand side, given that T and x are of size 1. */
    private static final double NOISE = 4 * Precision.EPS;

    /** A quotient of noise this large would swamp the vector, and make it parallel to an earlier one. */
    private static final double SUSPECT = 100;

    /** Pivots up to this multiple of the noise may be those of one eigenvalue. */
    private static final double TIED = 16;

    /** The errors of a value that is accurate to its own size, in units of ε. */
    private static final double ROUNDINGS = 2;

    private final Block t;
    private final Block real;
    private final @Nullable Block imaginary;
    private final Complex value;
    private final int position;
    private final int size;
    private final double floor;
    private final double noise;

    /** What the residual may still grow by, relative to the largest entry so far. */
    private double allowance;

    private double largest = 1;

    /** The parts of x are zero to begin with. It has an imaginary part if the value or T has. */
    BackSubstitution(Block t, int position, Complex value, double noise, Block real, @Nullable Block imaginary) {
        this.t = t;
        this.real = real;
        this.imaginary = imaginary;
        this.value = value;
        this.position = position;
        this.size = QuasiTriangular.sizeStartingAt(t, position);
        this.floor = Math.max(Precision.EPS * size(value), Precision.TINY);
        this.noise = Math.max(noise, ROUNDINGS * Precision.EPS * size(value));
        this.allowance = this.noise;
    }

    /** Solves for the rows from {@code from} up to {@code to}, from which the rows below have been eliminated. */
    void solveRows(int from, int to) {
        if (position < from) {
            return;
        }
        int end = to;
        if (position < to) {
            start();
            eliminate(from, position, position + size);
            end = position;
        }
        while (end > from) {
            int first = end - QuasiTriangular.sizeEndingAt(t, end);
            if (first == end - 1) {
                solveSingle(first);
            } else {
                solvePair(first);
            }
            eliminate(from, first, end);
            end = first;
        }
    }

    private void start() {
        int k = position;
        if (size == 1) {
            set(k, Complex.ONE);
        } else if (afford(t.size(k, k + 1) + t.size(k + 1, k))) {
            // The pair is a double real value that rounding has split, and any two vectors of its plane will do.
            set(k, Complex.ONE);
            set(k + 1, Complex.I);
        } else if (t.size(k, k + 1) >= t.size(k + 1, k)) {
            set(k, Complex.ONE);
            set(k + 1, new Complex(0, value.im() / t.get(k, k + 1)));
        } else {
            set(k, new Complex(0, value.im() / t.get(k + 1, k)));
            set(k + 1, Complex.ONE);
        }
    }

    private void eliminate(int from, int first, int end) {
        for (int j = first; j < end; j++) {
            Complex weight = get(j);
            int column = t.at(0, j);
            subtract(real, from, first, weight.re(), t.re, column);
            if (imaginary != null) {
                subtract(imaginary, from, first, weight.im(), t.re, column);
                if (t.isComplex()) {
                    subtract(real, from, first, -weight.im(), t.im(), column);
                    subtract(imaginary, from, first, weight.re(), t.im(), column);
                }
            }
        }
    }

    private static void subtract(Block part, int from, int to, double weight, double[] source, int column) {
        double[] target = part.re;
        for (int i = from; i < to; i++) {
            target[part.offset + i] -= weight * source[column + i];
        }
    }

    private Complex get(int row) {
        return new Complex(real.get(row, 0), imaginary == null ? 0 : imaginary.get(row, 0));
    }

    private void set(int row, Complex entry) {
        real.set(row, 0, entry.re());
        if (imaginary != null) {
            imaginary.set(row, 0, entry.im());
        }
    }

    private void solveSingle(int k) {
        divideOrDrop(k, raised(t.entry(k, k).minus(value)));
    }

    private void divideOrDrop(int row, Complex pivot) {
        double rest = size(get(row));
        if ((rest <= NOISE && rest > SUSPECT * size(pivot))
                || (size(pivot) <= TIED * noise && afford(rest / largest))) {
            set(row, Complex.ZERO);
        } else {
            divide(row, pivot);
        }
    }

    private boolean afford(double error) {
        if (!(error <= allowance)) {
            return false;
        }
        allowance = Math.sqrt((allowance - error) * (allowance + error));
        return true;
    }

    /** Gaussian elimination with complete pivoting. The block is in standard form, so its diagonal entries agree. */
    private void solvePair(int k) {
        Complex diagonal = t.entry(k, k).minus(value);
        if (size(diagonal) + t.size(k, k + 1) + t.size(k + 1, k) <= TIED * noise
                && afford(Precision.hypot(size(get(k)), size(get(k + 1))) / largest)) {
            set(k, Complex.ZERO);
            set(k + 1, Complex.ZERO);
            return;
        }
        int row = t.size(k, k + 1) >= t.size(k + 1, k) ? k : k + 1;
        int otherRow = 2 * k + 1 - row;
        boolean onDiagonal = size(diagonal) >= t.size(row, otherRow);
        int col = onDiagonal ? row : otherRow;
        int otherCol = 2 * k + 1 - col;
        Complex pivot = raised(onDiagonal ? diagonal : t.entry(row, col));
        Complex beside = onDiagonal ? t.entry(row, otherCol) : diagonal;
        Complex multiplier = (onDiagonal ? t.entry(otherRow, col) : diagonal).div(pivot);
        Complex last = raised((onDiagonal ? diagonal : t.entry(otherRow, otherCol)).minus(multiplier.times(beside)));
        set(otherRow, get(otherRow).minus(multiplier.times(get(row))));
        divideOrDrop(otherRow, last);
        set(row, get(row).minus(beside.times(get(otherRow))));
        divide(row, pivot);
        Complex second = get(otherRow);
        set(col, get(row));
        set(otherCol, second);
    }

    private Complex raised(Complex pivot) {
        boolean tiny = size(pivot) < floor;
        return new Complex(tiny ? floor : pivot.re(), tiny ? 0 : pivot.im());
    }

    /** Scales down no further than this quotient needs, so that x keeps a length of 1 or more for {@link #NOISE}. */
    private void divide(int row, Complex pivot) {
        if (size(get(row)) > size(pivot) * LARGEST) {
            int exponent = Precision.exponent(size(pivot)) - Precision.exponent(size(get(row)));
            largest = Math.scalb(largest, exponent);
            Entrywise.scaleByPowerOfTwo(real, exponent);
            if (imaginary != null) {
                Entrywise.scaleByPowerOfTwo(imaginary, exponent);
            }
        }
        set(row, get(row).div(pivot));
        largest = Math.max(largest, size(get(row)));
    }

    private static double size(Complex z) {
        return Math.abs(z.re()) + Math.abs(z.im());
    }
}
