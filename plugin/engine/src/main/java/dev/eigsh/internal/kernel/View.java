package dev.eigsh.internal.kernel;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.storage.Block;

/** A real block or its transpose, with the copies into and out of the layouts that the kernels work on. */
public final class View {
    public final double[] data;
    public final int rows;
    public final int cols;
    public final int rowStep;
    public final int colStep;
    private final int offset;

    private View(Block block, int rows, int cols, int rowStep, int colStep) {
        this.data = block.re;
        this.offset = block.offset;
        this.rows = rows;
        this.cols = cols;
        this.rowStep = rowStep;
        this.colStep = colStep;
    }

    public static View of(Block block, Orientation orientation) {
        return orientation == Orientation.TRANSPOSED
                ? new View(block, block.cols, block.rows, block.stride, 1)
                : new View(block, block.rows, block.cols, 1, block.stride);
    }

    public int at(int row, int col) {
        return offset + row * rowStep + col * colStep;
    }

    /** Copies a rectangle out, each column into an array of its own. */
    void gather(double[][] columns, int top, int height, int first, int width) {
        for (int j = 0; j < width; j++) {
            int from = at(top, first + j);
            double[] column = columns[j];
            if (rowStep == 1) {
                System.arraycopy(data, from, column, 0, height);
            } else {
                for (int i = 0; i < height; i++) {
                    column[i] = data[from + i * rowStep];
                }
            }
        }
    }

    /** Undoes {@link #gather}. */
    void scatter(double[][] columns, int top, int height, int first, int width) {
        for (int j = 0; j < width; j++) {
            int to = at(top, first + j);
            double[] column = columns[j];
            if (rowStep == 1) {
                System.arraycopy(column, 0, data, to, height);
            } else {
                for (int i = 0; i < height; i++) {
                    data[to + i * rowStep] = column[i];
                }
            }
        }
    }

    /** Adds the values from {@code skipped} up to {@code height}, of which the first of all belongs to row {@code top}. */
    void addToColumn(int top, int col, int skipped, int height, double alpha, double[] values) {
        for (int i = skipped, to = at(top + skipped, col); i < height; i++, to += rowStep) {
            data[to] = fma(values[i], alpha, data[to]);
        }
    }
}
