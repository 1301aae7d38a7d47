package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Memory;
import java.util.SplittableRandom;

/** Builds the blocks behind {@link Matrix}'s factories. */
final class Construction {
    private static final int TILE = 16;

    private Construction() {}

    static Block zeros(int rows, int cols) {
        if (rows < 0 || cols < 0) {
            throw new ShapeException("A matrix cannot be " + rows + "x" + cols + "; sizes are 0 or more.");
        }
        return Block.zeros(rows, cols);
    }

    static Block fromRows(double[][] rows) {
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

    static double[][] toRows(Block block) {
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

    static Block fromColumns(int rows, int cols, double[] entries) {
        if (entries.length != (long) rows * cols) {
            throw new ShapeException("A " + rows + "x" + cols + " matrix has " + (long) rows * cols + " entries, but "
                    + entries.length + " were given.");
        }
        Block block = zeros(rows, cols);
        block.copyFrom(new Block(entries, null, 0, rows, cols, rows));
        return block;
    }

    /** Joins two real blocks of one layout without copying. */
    static Block complex(Block re, Block im) {
        return new Block(re.re, im.re, re.offset, re.rows, re.cols, re.stride);
    }

    static Block generate(int rows, int cols, Matrix.Entries entries) {
        Block block = zeros(rows, cols);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                block.set(i, j, entries.at(i, j));
            }
        }
        return block;
    }

    /** Box and Muller's transform with strict functions, so that a seed gives the same matrix on every JVM. */
    static double gaussian(SplittableRandom random) {
        double radius = Math.sqrt(-2 * StrictMath.log(1 - uniform(random)));
        return radius * StrictMath.cos(2 * Math.PI * uniform(random));
    }

    static double uniform(SplittableRandom random) {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }

    static Block withImaginaryPlane(Block real) {
        Memory.require("A complex entry", real, 1);
        return new Block(real.re, new double[real.re.length], real.offset, real.rows, real.cols, real.stride);
    }
}
