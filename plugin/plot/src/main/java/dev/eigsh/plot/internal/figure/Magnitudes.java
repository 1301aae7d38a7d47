package dev.eigsh.plot.internal.figure;

import dev.eigsh.Matrix;
import java.util.List;

/** The sizes of a matrix's entries. */
public final class Magnitudes implements Figure {
    private final Matrix sizes;
    private final List<Landmark> landmarks;

    private Magnitudes(Matrix sizes) {
        this.sizes = sizes;
        this.landmarks = Landmark.in(sizes);
    }

    public static Magnitudes of(Matrix matrix) {
        return new Magnitudes(matrix.abs());
    }

    public int rows() {
        return sizes.rows();
    }

    public int cols() {
        return sizes.cols();
    }

    public List<Landmark> landmarks() {
        return landmarks;
    }

    @Override
    public String title() {
        return rows() + "x" + cols() + " matrix";
    }

    @Override
    public List<String> notes() {
        return Landmark.describe(landmarks);
    }

    /** The largest size in each tile of this many entries, by rows. A mean would lose a lone entry. */
    public double[][] tiles(int tileRows, int tileCols) {
        double[][] tiles = new double[ceilDiv(rows(), tileRows)][ceilDiv(cols(), tileCols)];
        for (int col = 0; col < cols(); col++) {
            for (int row = 0; row < rows(); row++) {
                double[] strip = tiles[row / tileRows];
                strip[col / tileCols] = Math.max(strip[col / tileCols], sizes.get(row, col));
            }
        }
        return tiles;
    }

    public static String tileNote(int tileRows, int tileCols) {
        return "a cell is the largest of " + tileRows + "x" + tileCols + " entries";
    }

    public static int ceilDiv(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
