package dev.eigsh.internal.kernel.simd;

import static dev.eigsh.internal.kernel.simd.Simd.LANES;
import static dev.eigsh.internal.kernel.simd.Simd.SPECIES;

import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.kernel.Orientation;
import dev.eigsh.internal.kernel.Scratch;
import dev.eigsh.internal.kernel.View;
import dev.eigsh.internal.storage.Block;
import jdk.incubator.vector.DoubleVector;

/**
 * Packed matrix multiply with a tile of the result held in registers (Goto and van de Geijn, ACM TOMS 34(3), 2008).
 * The tiles are written out in full because a vector that passes through a call or an array is boxed.
 */
public final class VectorMultiply {
    /** Processors with narrower vectors have too few registers for the tall tile. */
    private static final boolean TALL = LANES >= 8;

    private static final int TILE_ROWS = (TALL ? 4 : 2) * LANES;

    /** Ten sums hide the latency of two multiply-add units, and with their operands still fit in sixteen registers. */
    private static final int TILE_COLS = TALL ? 4 : 5;

    /** From one packed column of B to the next: an odd number of cache lines, and a constant for the JIT. */
    public static final int PITCH = Kernel.DEPTH + 8;

    /** A packed panel of A, 192 × 256 doubles, stays in the second-level cache. */
    private static final int PANEL_ROWS = 192;

    /** A packed panel of B, 256 × 1024 doubles, stays in the third-level cache. */
    private static final int PANEL_COLS = 1024;

    /** Where a tile that is cut by an edge of C, or by its diagonal, is worked on. */
    private static final int EDGE_AT = Block.ALIGNED_START;

    private VectorMultiply() {}

    static void add(Block c, int above, double alpha, Block left, Orientation ofA, Block right, Orientation ofB) {
        View a = View.of(left, ofA);

        int deepest = Math.min(Kernel.DEPTH, a.cols);
        int aAt = EDGE_AT + TILE_ROWS * TILE_COLS;
        // A strip has room for one column more, so that the strips do not crowd into one cache set.
        int bAt = aAt + PANEL_ROWS * (deepest + 1);
        double[] packed = Scratch.flat(bAt + (Math.min(PANEL_COLS, c.cols) + TILE_COLS) * PITCH);
        for (int col = 0; col < c.cols; col += PANEL_COLS) {
            int width = Math.min(PANEL_COLS, c.cols - col);
            for (int first = 0; first < a.cols; first += Kernel.DEPTH) {
                int depth = Math.min(Kernel.DEPTH, a.cols - first);
                Block panelOfB = new Block(packed, null, bAt, depth, width, PITCH);
                if (ofB == Orientation.AS_STORED) {
                    panelOfB.copyFrom(right.sub(first, col, depth, width));
                } else {
                    panelOfB.copyAdjointFrom(right.sub(col, first, width, depth));
                }
                for (int top = 0; top < c.rows; top += PANEL_ROWS) {
                    int height = Math.min(PANEL_ROWS, c.rows - top);
                    if (col - above < top + height) {
                        pack(a, top, height, first, depth, packed, aAt);
                        addPanel(c.sub(top, col, height, width), above + top - col, alpha, depth, packed, aAt, bAt);
                    }
                }
            }
        }
    }

    /** Whole strips of a matrix as stored are filled a column at a time, which reads memory in its order. */
    private static void pack(View a, int top, int height, int first, int depth, double[] packed, int at) {
        int whole = a.rowStep == 1 && height >= 4 * TILE_ROWS ? height / TILE_ROWS : 0;
        for (int p = 0; p < depth && whole > 0; p++) {
            Simd.copyColumns(
                    a.data,
                    a.at(top, first + p),
                    TILE_ROWS,
                    packed,
                    at + p * TILE_ROWS,
                    TILE_ROWS * (depth + 1),
                    TILE_ROWS,
                    whole);
        }
        for (int i = whole * TILE_ROWS; i < height; i += TILE_ROWS) {
            Simd.pack(
                    a, top + i, Math.min(TILE_ROWS, height - i), first, depth, packed, at + i * (depth + 1), TILE_ROWS);
        }
    }

    private static void addPanel(Block c, int above, double alpha, int depth, double[] packed, int aAt, int bAt) {
        for (int j = 0; j < c.cols; j += TILE_COLS) {
            int width = Math.min(TILE_COLS, c.cols - j);
            for (int i = Math.max(0, j - above) / TILE_ROWS * TILE_ROWS; i < c.rows; i += TILE_ROWS) {
                int height = Math.min(TILE_ROWS, c.rows - i);
                int aboveInTile = above + i - j;
                if (width == TILE_COLS && height == TILE_ROWS && aboveInTile >= TILE_COLS - 1) {
                    addTile(depth, packed, aAt + i * (depth + 1), bAt + j * PITCH, alpha, c.re, c.at(i, j), c.stride);
                } else {
                    copyEdge(c.re, c.at(i, j), c.stride, packed, EDGE_AT, TILE_ROWS, height, width, aboveInTile);
                    addTile(depth, packed, aAt + i * (depth + 1), bAt + j * PITCH, alpha, packed, EDGE_AT, TILE_ROWS);
                    copyEdge(packed, EDGE_AT, TILE_ROWS, c.re, c.at(i, j), c.stride, height, width, aboveInTile);
                }
            }
        }
    }

    private static void copyEdge(
            double[] from,
            int fromAt,
            int fromStep,
            double[] to,
            int toAt,
            int toStep,
            int height,
            int width,
            int above) {
        for (int j = 0; j < width; j++) {
            int top = Math.min(height, Math.max(0, j - above));
            System.arraycopy(from, fromAt + j * fromStep + top, to, toAt + j * toStep + top, height - top);
        }
    }

    public static void addTile(
            int depth, double[] packed, int aAt, int bAt, double alpha, double[] c, int at, int stride) {
        if (TALL) {
            addTallTile(depth, packed, aAt, bAt, alpha, c, at, stride);
        } else {
            addShortTile(depth, packed, aAt, bAt, alpha, c, at, stride);
        }
    }

    private static void addTallTile(
            int depth, double[] packed, int aAt, int bAt, double alpha, double[] c, int at, int stride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c10 = zero, c20 = zero, c30 = zero;
        DoubleVector c01 = zero, c11 = zero, c21 = zero, c31 = zero;
        DoubleVector c02 = zero, c12 = zero, c22 = zero, c32 = zero;
        DoubleVector c03 = zero, c13 = zero, c23 = zero, c33 = zero;
        for (int p = 0; p < depth; p++) {
            int column = aAt + p * (4 * LANES);
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, packed, column);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, packed, column + LANES);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, packed, column + 2 * LANES);
            DoubleVector a3 = DoubleVector.fromArray(SPECIES, packed, column + 3 * LANES);
            DoubleVector b = DoubleVector.broadcast(SPECIES, packed[bAt + p]);
            c00 = a0.fma(b, c00);
            c10 = a1.fma(b, c10);
            c20 = a2.fma(b, c20);
            c30 = a3.fma(b, c30);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + p + PITCH]);
            c01 = a0.fma(b, c01);
            c11 = a1.fma(b, c11);
            c21 = a2.fma(b, c21);
            c31 = a3.fma(b, c31);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + p + 2 * PITCH]);
            c02 = a0.fma(b, c02);
            c12 = a1.fma(b, c12);
            c22 = a2.fma(b, c22);
            c32 = a3.fma(b, c32);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + p + 3 * PITCH]);
            c03 = a0.fma(b, c03);
            c13 = a1.fma(b, c13);
            c23 = a2.fma(b, c23);
            c33 = a3.fma(b, c33);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to = at;
        c00.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c10.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        c20.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 2 * LANES)).intoArray(c, to + 2 * LANES);
        c30.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 3 * LANES)).intoArray(c, to + 3 * LANES);
        to += stride;
        c01.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c11.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        c21.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 2 * LANES)).intoArray(c, to + 2 * LANES);
        c31.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 3 * LANES)).intoArray(c, to + 3 * LANES);
        to += stride;
        c02.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c12.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        c22.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 2 * LANES)).intoArray(c, to + 2 * LANES);
        c32.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 3 * LANES)).intoArray(c, to + 3 * LANES);
        to += stride;
        c03.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c13.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        c23.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 2 * LANES)).intoArray(c, to + 2 * LANES);
        c33.fma(scale, DoubleVector.fromArray(SPECIES, c, to + 3 * LANES)).intoArray(c, to + 3 * LANES);
    }

    /** Running indices keep the JIT from unrolling the loop, after which it would run out of registers. */
    private static void addShortTile(
            int depth, double[] packed, int aAt, int bAt, double alpha, double[] c, int at, int stride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c10 = zero;
        DoubleVector c01 = zero, c11 = zero;
        DoubleVector c02 = zero, c12 = zero;
        DoubleVector c03 = zero, c13 = zero;
        DoubleVector c04 = zero, c14 = zero;
        for (int column = aAt, row = bAt, end = bAt + depth; row < end; row++, column += 2 * LANES) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, packed, column);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, packed, column + LANES);
            DoubleVector b = DoubleVector.broadcast(SPECIES, packed[row]);
            c00 = a0.fma(b, c00);
            c10 = a1.fma(b, c10);
            b = DoubleVector.broadcast(SPECIES, packed[row + PITCH]);
            c01 = a0.fma(b, c01);
            c11 = a1.fma(b, c11);
            b = DoubleVector.broadcast(SPECIES, packed[row + 2 * PITCH]);
            c02 = a0.fma(b, c02);
            c12 = a1.fma(b, c12);
            b = DoubleVector.broadcast(SPECIES, packed[row + 3 * PITCH]);
            c03 = a0.fma(b, c03);
            c13 = a1.fma(b, c13);
            b = DoubleVector.broadcast(SPECIES, packed[row + 4 * PITCH]);
            c04 = a0.fma(b, c04);
            c14 = a1.fma(b, c14);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
        int to = at;
        c00.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c10.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        to += stride;
        c01.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c11.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        to += stride;
        c02.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c12.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        to += stride;
        c03.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c13.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
        to += stride;
        c04.fma(scale, DoubleVector.fromArray(SPECIES, c, to)).intoArray(c, to);
        c14.fma(scale, DoubleVector.fromArray(SPECIES, c, to + LANES)).intoArray(c, to + LANES);
    }
}
