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
    private static final int TILE_COLS = 4;

    /** A packed panel of A, 192 × 256 doubles, stays in the second-level cache. */
    private static final int PANEL_ROWS = 192;

    /** A packed panel of B, 256 × 1024 doubles, stays in the third-level cache. */
    private static final int PANEL_COLS = 1024;

    private VectorMultiply() {}

    static void add(Block c, double alpha, Block left, Orientation ofA, Block right, Orientation ofB) {
        View a = View.of(left, ofA);
        View bTransposed = View.of(right, ofB.opposite());
        int deepest = Math.min(Kernel.DEPTH, a.cols);
        int edgeAt = Block.ALIGNED_START;
        int aAt = edgeAt + TILE_ROWS * TILE_COLS;
        int bAt = aAt + PANEL_ROWS * deepest;
        double[] packed = Scratch.flat(bAt + (Math.min(PANEL_COLS, c.cols) + TILE_COLS) * deepest);
        for (int col = 0; col < c.cols; col += PANEL_COLS) {
            int width = Math.min(PANEL_COLS, c.cols - col);
            for (int first = 0; first < a.cols; first += Kernel.DEPTH) {
                int depth = Math.min(Kernel.DEPTH, a.cols - first);
                pack(bTransposed, col, width, first, depth, packed, bAt, TILE_COLS);
                for (int top = 0; top < c.rows; top += PANEL_ROWS) {
                    int height = Math.min(PANEL_ROWS, c.rows - top);
                    pack(a, top, height, first, depth, packed, aAt, TILE_ROWS);
                    addPanel(c.sub(top, col, height, width), alpha, depth, packed, aAt, bAt);
                }
            }
        }
    }

    private static void pack(View a, int top, int height, int first, int depth, double[] packed, int at, int pitch) {
        for (int i = 0; i < height; i += pitch) {
            Simd.pack(a, top + i, Math.min(pitch, height - i), first, depth, packed, at + i * depth, pitch);
        }
    }

    private static void addPanel(Block c, double alpha, int depth, double[] packed, int aAt, int bAt) {
        for (int j = 0; j < c.cols; j += TILE_COLS) {
            int width = Math.min(TILE_COLS, c.cols - j);
            for (int i = 0; i < c.rows; i += TILE_ROWS) {
                int height = Math.min(TILE_ROWS, c.rows - i);
                if (width == TILE_COLS && height == TILE_ROWS) {
                    addTile(depth, packed, aAt + i * depth, bAt + j * depth, alpha, c.re, c.at(i, j), c.stride);
                } else {
                    Block part = c.sub(i, j, height, width);
                    Block edge = new Block(packed, null, Block.ALIGNED_START, height, width, TILE_ROWS);
                    edge.copyFrom(part);
                    addTile(depth, packed, aAt + i * depth, bAt + j * depth, alpha, packed, edge.offset, TILE_ROWS);
                    part.copyFrom(edge);
                }
            }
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
            DoubleVector b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p]);
            c00 = a0.fma(b, c00);
            c10 = a1.fma(b, c10);
            c20 = a2.fma(b, c20);
            c30 = a3.fma(b, c30);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p + 1]);
            c01 = a0.fma(b, c01);
            c11 = a1.fma(b, c11);
            c21 = a2.fma(b, c21);
            c31 = a3.fma(b, c31);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p + 2]);
            c02 = a0.fma(b, c02);
            c12 = a1.fma(b, c12);
            c22 = a2.fma(b, c22);
            c32 = a3.fma(b, c32);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p + 3]);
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

    private static void addShortTile(
            int depth, double[] packed, int aAt, int bAt, double alpha, double[] c, int at, int stride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c10 = zero;
        DoubleVector c01 = zero, c11 = zero;
        DoubleVector c02 = zero, c12 = zero;
        DoubleVector c03 = zero, c13 = zero;
        for (int p = 0; p < depth; p++) {
            int column = aAt + p * (2 * LANES);
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, packed, column);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, packed, column + LANES);
            DoubleVector b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p]);
            c00 = a0.fma(b, c00);
            c10 = a1.fma(b, c10);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p + 1]);
            c01 = a0.fma(b, c01);
            c11 = a1.fma(b, c11);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p + 2]);
            c02 = a0.fma(b, c02);
            c12 = a1.fma(b, c12);
            b = DoubleVector.broadcast(SPECIES, packed[bAt + 4 * p + 3]);
            c03 = a0.fma(b, c03);
            c13 = a1.fma(b, c13);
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
    }
}
