package dev.eigsh.internal.storage;

import dev.eigsh.Complex;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A view of a column-major rectangle of numbers. A complex one has a second plane of the same layout. */
public final class Block {
    /** Large arrays start 16 bytes past a cache line, so this offset puts their columns on one. */
    public static final int ALIGNED_START = 6;

    /** The doubles in a cache line. */
    private static final int LINE = 8;

    /** From this many rows, padding wastes a quarter at most. */
    private static final int PAD_FROM = 64;

    /** Columns written side by side in a transpose: their cache lines must all stay in the first-level cache. */
    private static final int TRANSPOSE_TILE = 64;

    public final double[] re;
    private final double @Nullable [] im;
    public final int offset;
    public final int rows;
    public final int cols;
    public final int stride;

    public Block(double[] re, double @Nullable [] im, int offset, int rows, int cols, int stride) {
        this.re = re;
        this.im = im;
        this.offset = offset;
        this.rows = rows;
        this.cols = cols;
        this.stride = stride;
    }

    public static Block zeros(int rows, int cols) {
        return zeros(rows, cols, Field.REAL);
    }

    /** Columns are an odd number of cache lines apart, so that a row does not crowd into one cache set. */
    public static Block zeros(int rows, int cols, Field field) {
        boolean padded = rows >= PAD_FROM && cols > 1;
        long stride = padded ? ((rows + LINE - 1L) / LINE | 1) * LINE : rows;
        int offset = padded ? ALIGNED_START : 0;
        int length = Memory.arrayLength(offset + stride * cols, field, rows, cols);
        try {
            double[] im = field == Field.COMPLEX ? new double[length] : null;
            return new Block(new double[length], im, offset, rows, cols, (int) stride);
        } catch (OutOfMemoryError e) {
            throw Memory.exhausted("A " + rows + "x" + cols + " matrix", e);
        }
    }

    public static Block identity(int rows, int cols, Field field) {
        Block identity = zeros(rows, cols, field);
        identity.addToDiagonal(1);
        return identity;
    }

    /** Entries with no pattern, the same every time: a start that no structure is orthogonal to. */
    public static Block scattered(int rows, int cols) {
        SplittableRandom random = new SplittableRandom(1);
        Block block = zeros(rows, cols);
        Arrays.setAll(block.re, i -> random.nextDouble(-1, 1));
        return block;
    }

    /** A column that shares the array. */
    public static Block column(double[] values) {
        return new Block(values, null, 0, values.length, 1, values.length);
    }

    /** A shape without entries, for the checks and messages about a matrix that is not held as a block. */
    public static Block outline(int rows, int cols) {
        return new Block(new double[0], null, 0, rows, cols, 0);
    }

    /** One number, as a real block if it is real. */
    public static Block of(Complex value) {
        Block block = zeros(1, 1, Field.of(value));
        block.set(0, 0, value);
        return block;
    }

    /** Zeros that are complex if this block is. */
    public Block like(int newRows, int newCols) {
        return zeros(newRows, newCols, field());
    }

    public Field field() {
        return im == null ? Field.REAL : Field.COMPLEX;
    }

    public boolean isComplex() {
        return im != null;
    }

    /** The imaginary plane, which only a complex block has. */
    public double[] im() {
        if (im == null) {
            throw noImaginaryPlane();
        }
        return im;
    }

    private static IllegalStateException noImaginaryPlane() {
        return new IllegalStateException("a real block has no imaginary plane");
    }

    /** Columns with no gap between them are one run of entries, which saves a small matrix most of a loop's cost. */
    public int runs() {
        return stride == rows ? 1 : cols;
    }

    public int runLength() {
        return stride == rows ? rows * cols : rows;
    }

    public int at(int row, int col) {
        return offset + row + col * stride;
    }

    /** The real part of an entry. */
    public double get(int row, int col) {
        return re[at(row, col)];
    }

    public double getIm(int row, int col) {
        return im == null ? 0 : im[at(row, col)];
    }

    public Complex entry(int row, int col) {
        return new Complex(get(row, col), getIm(row, col));
    }

    public double abs(int row, int col) {
        return im == null ? Math.abs(get(row, col)) : entry(row, col).abs();
    }

    /** |re| + |im|: within √2 of the magnitude, and cheaper. */
    public double size(int row, int col) {
        return Math.abs(get(row, col)) + Math.abs(getIm(row, col));
    }

    public boolean isZero(int row, int col) {
        return get(row, col) == 0 && getIm(row, col) == 0;
    }

    public void set(int row, int col, double value) {
        set(row, col, value, 0);
    }

    public void set(int row, int col, Complex value) {
        set(row, col, value.re(), value.im());
    }

    /**
     * A real block refuses an imaginary part. It lets NaN pass, which is what complex arithmetic makes of the zero
     * beside an infinite real part.
     */
    public void set(int row, int col, double real, double imaginary) {
        re[at(row, col)] = real;
        if (im != null) {
            im[at(row, col)] = imaginary;
        } else if (Math.abs(imaginary) > 0) {
            throw noImaginaryPlane();
        }
    }

    public Block sub(int row, int col, int height, int width) {
        return new Block(re, im, at(row, col), height, width, stride);
    }

    public Block square(int from, int to) {
        return sub(from, from, to - from, to - from);
    }

    public Block rows(int from, int to) {
        return sub(from, 0, to - from, cols);
    }

    public Block cols(int from, int to) {
        return sub(0, from, rows, to - from);
    }

    public Block col(int col) {
        return cols(col, col + 1);
    }

    public Block row(int row) {
        return rows(row, row + 1);
    }

    /** The diagonal as a view with one row. */
    public Block diagonal() {
        return new Block(re, im, offset, 1, Math.min(rows, cols), stride + 1);
    }

    public Block real() {
        return im == null ? this : new Block(re, null, offset, rows, cols, stride);
    }

    public Block imag() {
        return new Block(im(), null, offset, rows, cols, stride);
    }

    public Block copy() {
        return copy(Field.REAL);
    }

    /** A copy that is complex if this block is, or if asked to be. */
    public Block copy(Field least) {
        Block copy = zeros(rows, cols, isComplex() ? Field.COMPLEX : least);
        copy.copyFrom(this);
        return copy;
    }

    public void copyFrom(Block source) {
        if (im == null && source.im != null) {
            throw noImaginaryPlane();
        }
        if (stride == rows && source.stride == rows && im == null) {
            System.arraycopy(source.re, source.offset, re, offset, rows * cols);
            return;
        }
        for (int j = 0; j < cols; j++) {
            int to = at(0, j);
            System.arraycopy(source.re, source.at(0, j), re, to, rows);
            if (im != null && source.im != null) {
                System.arraycopy(source.im, source.at(0, j), im, to, rows);
            } else if (im != null) {
                Arrays.fill(im, to, to + rows, 0);
            }
        }
    }

    public void clear() {
        for (int j = 0; j < cols; j++) {
            int from = at(0, j);
            Arrays.fill(re, from, from + rows, 0);
            if (im != null) {
                Arrays.fill(im, from, from + rows, 0);
            }
        }
    }

    /** Writes zeros below the given number of subdiagonals. */
    public void clearBelow(int subdiagonals) {
        for (int j = 0; j < cols; j++) {
            if (j + subdiagonals + 1 < rows) {
                col(j).rows(j + subdiagonals + 1, rows).clear();
            }
        }
    }

    /** Whether everything below the given number of subdiagonals, which may be negative, is zero. */
    public boolean isZeroBelow(int subdiagonals) {
        for (int j = 0; j < cols; j++) {
            for (int i = Math.max(0, j + subdiagonals + 1); i < rows; i++) {
                if (!isZero(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }

    public void addToDiagonal(double value) {
        for (int i = 0; i < Math.min(rows, cols); i++) {
            re[at(i, i)] += value;
        }
    }

    public void addToDiagonal(Complex value) {
        addToDiagonal(value.re());
        if (value.im() != 0) {
            imag().addToDiagonal(value.im());
        }
    }

    /** Both are real, or both are complex. */
    public void swapWith(Block other) {
        double[] theirs = other.re;
        for (int j = 0; j < cols; j++) {
            for (int i = 0, here = at(0, j), there = other.at(0, j); i < rows; i++) {
                double kept = re[here + i];
                re[here + i] = theirs[there + i];
                theirs[there + i] = kept;
            }
        }
        if (isComplex() || other.isComplex()) {
            imag().swapWith(other.imag());
        }
    }

    public void reverseCols() {
        for (int i = 0, j = cols - 1; i < j; i++, j--) {
            col(i).swapWith(col(j));
        }
    }

    public Block transposed() {
        Block result = like(cols, rows);
        result.copyTransposeFrom(this);
        return result;
    }

    public Block adjoint() {
        Block result = like(cols, rows);
        result.copyAdjointFrom(this);
        return result;
    }

    /** The source is of the same field, and does not overlap this block. */
    public void copyAdjointFrom(Block source) {
        copyTransposeFrom(source);
        conjugate();
    }

    private void copyTransposeFrom(Block source) {
        for (int top = 0; top < source.rows; top += TRANSPOSE_TILE) {
            int height = Math.min(TRANSPOSE_TILE, source.rows - top);
            int j = 0;
            for (; j + 4 <= source.cols; j += 4) {
                interleaveFour(source.re, source.at(top, j), source.stride, re, at(j, top), stride, height);
            }
            for (; j < source.cols; j++) {
                for (int i = top; i < top + height; i++) {
                    re[at(j, i)] = source.get(i, j);
                }
            }
        }
        if (isComplex()) {
            imag().copyTransposeFrom(source.imag());
        }
    }

    /** Copies four runs of n entries that start {@code step} apart into n runs of four that start {@code pitch} apart. */
    public static void interleaveFour(double[] source, int from, int step, double[] target, int at, int pitch, int n) {
        for (int j = 0, to = at; j < n; j++, to += pitch) {
            target[to] = source[from + j];
            target[to + 1] = source[from + step + j];
            target[to + 2] = source[from + 2 * step + j];
            target[to + 3] = source[from + 3 * step + j];
        }
    }

    public void conjugate() {
        for (int j = 0; j < cols && im != null; j++) {
            for (int i = at(0, j), end = i + rows; i < end; i++) {
                im[i] = 0 - im[i];
            }
        }
    }

    /** The chosen columns, in that order, as a new block. */
    public Block selectCols(int[] chosen) {
        Block result = like(rows, chosen.length);
        for (int j = 0; j < chosen.length; j++) {
            result.col(j).copyFrom(col(chosen[j]));
        }
        return result;
    }

    /** The chosen rows, in that order, as a new block. */
    public Block selectRows(int[] chosen) {
        Block result = like(chosen.length, cols);
        for (int j = 0; j < cols; j++) {
            for (int i = 0; i < chosen.length; i++) {
                result.set(i, j, get(chosen[i], j), getIm(chosen[i], j));
            }
        }
        return result;
    }

    /** The real plane, column after column. */
    public double[] toArray() {
        double[] values = new double[rows * cols];
        new Block(values, null, 0, rows, cols, rows).copyFrom(real());
        return values;
    }

    /** This block, as a real one if no entry has an imaginary part. */
    public Block realIfPossible() {
        return isComplex() && imag().isZeroBelow(-cols) ? real() : this;
    }

    public String shape() {
        return rows + "x" + cols;
    }
}
