package dev.eigsh.plot.internal.figure;

import dev.eigsh.Matrix;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;
import java.util.function.Consumer;

/** The sizes of a matrix's entries. */
public final class Magnitudes implements Figure {
    /** Hears of the entries of a matrix, which may leave out zeros. */
    private interface Visitor {
        void entry(int row, int col, double size);
    }

    private final int rows;
    private final int cols;
    private final Consumer<Visitor> entries;
    private final List<Landmark> landmarks;
    private final String kind;

    private Magnitudes(int rows, int cols, Consumer<Visitor> entries, List<Landmark> landmarks, String kind) {
        this.rows = rows;
        this.cols = cols;
        this.entries = entries;
        this.landmarks = landmarks;
        this.kind = kind;
    }

    public static Magnitudes of(Matrix matrix) {
        Matrix sizes = matrix.abs();
        Consumer<Visitor> entries = visitor -> {
            for (int col = 0; col < sizes.cols(); col++) {
                for (int row = 0; row < sizes.rows(); row++) {
                    visitor.entry(row, col, sizes.get(row, col));
                }
            }
        };
        return new Magnitudes(sizes.rows(), sizes.cols(), entries, Landmark.in(sizes), "matrix");
    }

    public static Magnitudes of(SparseMatrix matrix) {
        Consumer<Visitor> entries = visitor -> {
            int[] rows = matrix.rowIndices();
            int[] cols = matrix.colIndices();
            Matrix sizes = matrix.values().abs();
            for (int k = 0; k < rows.length; k++) {
                visitor.entry(rows[k], cols[k], sizes.get(k, 0));
            }
        };
        String kind = "sparse matrix, " + matrix.nnz() + (matrix.nnz() == 1 ? " entry" : " entries");
        return new Magnitudes(matrix.rows(), matrix.cols(), entries, List.of(), kind);
    }

    public int rows() {
        return rows;
    }

    public int cols() {
        return cols;
    }

    public List<Landmark> landmarks() {
        return landmarks;
    }

    @Override
    public String title() {
        return rows() + "x" + cols() + " " + kind;
    }

    @Override
    public List<String> notes() {
        return Landmark.describe(landmarks);
    }

    /** The largest size in each tile of this many entries, by rows. A mean would lose a lone entry. */
    public double[][] tiles(int tileRows, int tileCols) {
        double[][] tiles = new double[ceilDiv(rows(), tileRows)][ceilDiv(cols(), tileCols)];
        entries.accept((row, col, size) -> {
            double[] strip = tiles[row / tileRows];
            strip[col / tileCols] = Math.max(strip[col / tileCols], size);
        });
        return tiles;
    }

    public static String tileNote(int tileRows, int tileCols) {
        return "a cell is the largest of " + tileRows + "x" + tileCols + " entries";
    }

    public static int ceilDiv(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }
}
