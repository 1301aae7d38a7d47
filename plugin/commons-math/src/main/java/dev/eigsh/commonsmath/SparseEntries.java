package dev.eigsh.commonsmath;

import dev.eigsh.sparse.SparseMatrix;
import java.lang.reflect.Field;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.OpenIntToDoubleHashMap;
import org.jspecify.annotations.Nullable;

/** Collects the nonzero entries of a matrix of Commons Math. */
final class SparseEntries {

    private final IntStream.Builder rows = IntStream.builder();
    private final IntStream.Builder cols = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();

    private SparseEntries() {}

    static SparseMatrix of(RealMatrix matrix) {
        SparseEntries entries = new SparseEntries();
        int height = matrix.getRowDimension();
        int width = matrix.getColumnDimension();
        OpenIntToDoubleHashMap stored =
                matrix.getClass() == OpenMapRealMatrix.class ? tableOf((OpenMapRealMatrix) matrix) : null;
        if (stored != null) {
            for (OpenIntToDoubleHashMap.Iterator entry = stored.iterator(); entry.hasNext(); ) {
                entry.advance();
                entries.add(entry.key() / width, entry.key() % width, entry.value());
            }
        }
        for (int i = 0; i < height && stored == null; i++) {
            for (int j = 0; j < width; j++) {
                entries.add(i, j, matrix.getEntry(i, j));
            }
        }
        return SparseMatrix.of(
                height,
                width,
                entries.rows.build().toArray(),
                entries.cols.build().toArray(),
                entries.values.build().toArray());
    }

    /**
     * The class offers no way to its nonzero entries but to ask for every position, which takes half a minute at its largest
     * size. Its table is a part of its serialized form, and so stays as it is. Null if it cannot be read.
     */
    private static @Nullable OpenIntToDoubleHashMap tableOf(OpenMapRealMatrix matrix) {
        try {
            Field table = OpenMapRealMatrix.class.getDeclaredField("entries");
            return table.trySetAccessible() && table.get(matrix) instanceof OpenIntToDoubleHashMap map ? map : null;
        } catch (ReflectiveOperationException | SecurityException closed) {
            return null;
        }
    }

    private void add(int row, int col, double value) {
        if (value != 0) {
            rows.add(row);
            cols.add(col);
            values.add(value);
        }
    }
}
