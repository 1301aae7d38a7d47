package dev.eigsh.commonsmath.internal;

import org.apache.commons.math3.linear.AbstractRealMatrix;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Every constructor of a superclass decomposes something. This is a matrix on which that takes no time. */
public final class Placeholder extends AbstractRealMatrix {

    /** With no rows or columns. */
    public static final RealMatrix EMPTY = new Placeholder();

    /** For a superclass that looks at its first row. */
    public static final RealMatrix ORDER_ONE = new Array2DRowRealMatrix(1, 1);

    private static final double[][] NO_ROWS = {};

    private Placeholder() {}

    @Override
    public int getRowDimension() {
        return 0;
    }

    @Override
    public int getColumnDimension() {
        return 0;
    }

    @Override
    public double[][] getData() {
        return NO_ROWS;
    }

    @Override
    public RealMatrix transpose() {
        return this;
    }

    @Override
    public RealMatrix copy() {
        return this;
    }

    @Override
    public RealMatrix createMatrix(int rows, int cols) {
        return new Array2DRowRealMatrix(rows, cols);
    }

    @Override
    public double getEntry(int row, int col) {
        throw new IndexOutOfBoundsException(row);
    }

    @Override
    public void setEntry(int row, int col, double value) {
        throw new IndexOutOfBoundsException(row);
    }
}
