package dev.eigsh.commonsmath.internal;

import dev.eigsh.CancelledException;
import dev.eigsh.Matrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A matrix as one array, row after row. That is also its transpose as the engine stores it, so either conversion is one copy.
 * Below {@link #LARGE}, plain loops on it are faster than a call of the engine.
 */
public final class Rows {

    public static final int LARGE = 48;

    /** The number of entries up to which Commons Math itself stores rows, not blocks. */
    public static final int LARGEST_ROW_STORAGE = 4096;

    public final int rows;
    public final int cols;
    public final double[] data;

    public Rows(int rows, int cols) {
        this(rows, cols, new double[Math.multiplyExact(rows, cols)]);
    }

    Rows(int rows, int cols, double[] data) {
        this.rows = rows;
        this.cols = cols;
        this.data = data;
    }

    public static Rows of(RealMatrix matrix) {
        Rows copy = new Rows(matrix.getRowDimension(), matrix.getColumnDimension());
        // A subclass may compute its entries, so only the class itself is trusted with its array.
        double[][] source = matrix.getClass() == Array2DRowRealMatrix.class
                ? ((Array2DRowRealMatrix) matrix).getDataRef()
                : matrix.getData();
        for (int i = 0; i < copy.rows; i++) {
            System.arraycopy(source[i], 0, copy.data, i * copy.cols, copy.cols);
        }
        return copy;
    }

    public static Rows of(RealVector column) {
        return new Rows(column.getDimension(), 1, column.toArray());
    }

    public static Rows of(Matrix matrix) {
        return ofTranspose(matrix.transpose());
    }

    public static Rows ofTranspose(Matrix transpose) {
        return new Rows(transpose.cols(), transpose.rows(), transpose.toColumnMajor());
    }

    public static Rows identity(int n) {
        Rows identity = new Rows(n, n);
        for (int i = 0; i < n; i++) {
            identity.data[i * n + i] = 1;
        }
        return identity;
    }

    public double get(int i, int j) {
        return data[i * cols + j];
    }

    public Matrix transpose() {
        return Matrix.ofColumnMajor(cols, rows, data);
    }

    /** The transpose, by rows. */
    public Rows transposed() {
        if (Math.min(rows, cols) >= LARGE) {
            return of(transpose());
        }
        Rows result = new Rows(cols, rows);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                result.data[j * rows + i] = data[i * cols + j];
            }
        }
        return result;
    }

    /** A copy of the entries from the first index of each pair up to the second. */
    public Rows part(int top, int bottom, int left, int right) {
        Rows part = new Rows(bottom - top, right - left);
        for (int i = top; i < bottom; i++) {
            System.arraycopy(data, i * cols + left, part.data, (i - top) * part.cols, part.cols);
        }
        return part;
    }

    /** A copy with zeros outside the diagonals from {@code lowest} to {@code highest}, counted upward from the main one. */
    public Rows band(int lowest, int highest) {
        Rows band = new Rows(rows, cols);
        for (int i = 0; i < rows; i++) {
            int from = Math.max(0, i + lowest);
            System.arraycopy(
                    data,
                    i * cols + Math.min(from, cols),
                    band.data,
                    i * cols + Math.min(from, cols),
                    Math.max(0, Math.min(cols, i + highest + 1) - from));
        }
        return band;
    }

    /** This times the other. */
    public Rows times(Rows other) {
        if ((long) rows * cols * other.cols > (long) LARGE * LARGE) {
            return ofTranspose(other.transpose().times(transpose()));
        }
        Rows product = new Rows(rows, other.cols);
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < cols; k++) {
                addScaled(product.data, i * other.cols, get(i, k), other.data, k * other.cols, other.cols);
            }
        }
        return product;
    }

    /** Adds a multiple of a smaller matrix, whose corner is to lie at this place. */
    public void add(int top, int left, double factor, Rows part) {
        for (int i = 0; i < part.rows; i++) {
            addScaled(data, (top + i) * cols + left, factor, part.data, i * part.cols, part.cols);
        }
    }

    static void addScaled(double[] target, int at, double factor, double[] source, int from, int count) {
        for (int k = 0; k < count; k++) {
            target[at + k] += factor * source[from + k];
        }
    }

    static double dot(double[] first, int at, double[] second, int from, int count) {
        double even = 0;
        double odd = (count & 1) == 0 ? 0 : first[at + count - 1] * second[from + count - 1];
        for (int k = 0; k + 1 < count; k += 2) {
            even += first[at + k] * second[from + k];
            odd += first[at + k + 1] * second[from + k + 1];
        }
        return even + odd;
    }

    public boolean isFinite() {
        for (double entry : data) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }

    public double[][] toArray() {
        double[][] array = new double[rows][];
        Arrays.setAll(array, i -> Arrays.copyOfRange(data, i * cols, (i + 1) * cols));
        return array;
    }

    /** In the storage that Commons Math chooses for this size. */
    public RealMatrix toRealMatrix() {
        return data.length <= LARGEST_ROW_STORAGE
                ? new Array2DRowRealMatrix(toArray(), false)
                : new BlockRealMatrix(toArray());
    }

    /** Plain loops end on an interrupted thread, as the engine does. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancelledException("The computation was interrupted.");
        }
    }
}
