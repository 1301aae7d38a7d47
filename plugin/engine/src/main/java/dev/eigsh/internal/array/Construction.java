package dev.eigsh.internal.array;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import java.util.SplittableRandom;

/** Builds the blocks behind {@link Matrix}'s factories. */
public final class Construction {
    /** Gives the entry for each position. */
    public interface Entries {
        double at(int row, int col);
    }

    /** Rows copied side by side, so that each cache line of a column is filled in one visit. */
    private static final int TILE = 16;

    private Construction() {}

    public static Block zeros(int rows, int cols) {
        if (rows < 0 || cols < 0) {
            throw new ShapeException("A matrix cannot be " + rows + "x" + cols + "; sizes are 0 or more.");
        }
        return Block.zeros(rows, cols);
    }

    public static Block fromRows(double[][] rows) {
        Block block = zeros(rows.length, rows.length == 0 ? 0 : rows[0].length);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != block.cols) {
                throw new ShapeException("All rows of a matrix need the same length, but row 0 has " + block.cols
                        + " entries and row " + i + " has " + rows[i].length + ".");
            }
        }
        for (int first = 0; first < block.rows; first += TILE) {
            for (int j = 0; j < block.cols; j++) {
                for (int i = first; i < Math.min(block.rows, first + TILE); i++) {
                    block.re[block.at(i, j)] = rows[i][j];
                }
            }
        }
        return block;
    }

    public static double[][] toRows(Block block) {
        double[][] rows = new double[block.rows][block.cols];
        for (int first = 0; first < block.rows; first += TILE) {
            for (int j = 0; j < block.cols; j++) {
                for (int i = first; i < Math.min(block.rows, first + TILE); i++) {
                    rows[i][j] = block.get(i, j);
                }
            }
        }
        return rows;
    }

    public static Block fromColumns(int rows, int cols, double[] entries) {
        if (entries.length != (long) rows * cols) {
            throw new ShapeException("A " + rows + "x" + cols + " matrix has " + (long) rows * cols + " entries, but "
                    + entries.length + " were given.");
        }
        Block block = zeros(rows, cols);
        block.copyFrom(new Block(entries, null, 0, rows, cols, rows));
        return block;
    }

    /** Joins two real blocks of one layout without copying. */
    public static Block complex(Block re, Block im) {
        return new Block(re.re, im.re, re.offset, re.rows, re.cols, re.stride);
    }

    public static Block generate(int rows, int cols, Entries entries) {
        Block block = zeros(rows, cols);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                block.set(i, j, entries.at(i, j));
            }
        }
        return block;
    }

    /** From its first column, and a column that holds its first row. */
    public static Block toeplitz(Block down, Block across) {
        Block toeplitz = Block.zeros(down.rows, across.rows, Field.of(down, across));
        for (int j = 0; j < across.rows; j++) {
            for (int i = 0; i < down.rows; i++) {
                toeplitz.set(i, j, i >= j ? down.entry(i - j, 0) : across.entry(j - i, 0));
            }
        }
        return toeplitz;
    }

    /** A normal matrix: real with a 2×2 block for each pair if the values come in conjugates, and else diagonal. */
    public static Block withEigenvalues(Block values) {
        int n = values.rows;
        Block paired = values.copy();
        Block real = Block.zeros(n, n);
        for (int k = 0; k < n; k++) {
            Complex value = paired.entry(k, 0);
            real.set(k, k, value.re());
            if (value.im() != 0) {
                int partner = k + 1;
                while (partner < n && !paired.entry(partner, 0).equals(value.conj())) {
                    partner++;
                }
                if (partner == n) {
                    return Arithmetic.diagonalMatrix(values);
                }
                paired.row(++k).swapWith(paired.row(partner));
                real.set(k, k, value.re());
                real.set(k - 1, k, value.im());
                real.set(k, k - 1, -value.im());
            }
        }
        return real;
    }

    /** Box and Muller's transform with strict functions, so that a seed gives the same matrix on every JVM. */
    public static double gaussian(SplittableRandom random) {
        double radius = Math.sqrt(-2 * StrictMath.log(1 - uniform(random)));
        return radius * StrictMath.cos(2 * Math.PI * uniform(random));
    }

    public static double uniform(SplittableRandom random) {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }

    public static Block withImaginaryPlane(Block real) {
        Memory.require("A complex entry", real, real.re.length);
        return new Block(real.re, new double[real.re.length], real.offset, real.rows, real.cols, real.stride);
    }
}
