package dev.eigsh.internal.text;

import dev.eigsh.Matrix;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out a sparse matrix: in full if it is small, and otherwise as its first and last entries under their positions. */
public final class SparseText {

    private static final int LARGEST_IN_FULL = 24;

    /** A list of entries says little, so it does not fill the screen unless all is asked for. */
    private static final int LISTED = 12;

    private SparseText() {}

    public static String of(SparseMatrix matrix, Style style) {
        int count = matrix.nnz();
        String header = matrix.rows() + style.glyphs().times() + matrix.cols() + " sparse "
                + (matrix.isComplex() ? "complex " : "") + "matrix, " + count + (count == 1 ? " entry" : " entries");
        if (count == 0) {
            return header;
        }
        boolean whole = style.height() == Integer.MAX_VALUE;
        String text = Math.max(matrix.rows(), matrix.cols()) <= LARGEST_IN_FULL
                ? MatrixText.of(matrix.dense(), style)
                : MatrixText.of(
                        listed(matrix, whole ? count : 2 * LISTED),
                        whole ? style : style.within(style.width(), Math.min(LISTED, style.height())));
        return header + text.substring(text.indexOf('\n'));
    }

    private static Matrix listed(SparseMatrix matrix, int most) {
        int count = matrix.nnz();
        int[] shown = IntStream.range(0, Math.min(count, most))
                .map(k -> count <= most || k < most / 2 ? k : count - most + k)
                .toArray();
        int[] rows = matrix.rowIndices();
        int[] cols = matrix.colIndices();
        List<String> positions = IntStream.of(shown)
                .mapToObj(k -> "[" + name(matrix.rowLabels(), rows[k]) + ", " + name(matrix.colLabels(), cols[k]) + "]")
                .toList();
        return matrix.values().select(shown, new int[] {0}).withLabels(positions, List.of());
    }

    private static String name(List<String> labels, int index) {
        return labels.isEmpty() ? Integer.toString(index) : labels.get(index);
    }
}
