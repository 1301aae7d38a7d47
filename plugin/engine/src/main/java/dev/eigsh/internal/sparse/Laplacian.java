package dev.eigsh.internal.sparse;

import dev.eigsh.Complex;
import dev.eigsh.StructureException;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.storage.Block;

/** The Laplacians of a graph, from its adjacency matrix W. Loops, which stand on the diagonal, are left out. */
public final class Laplacian {
    private Laplacian() {}

    /** D - W, where D has the sum of each row. */
    public static Compressed of(Compressed adjacency) {
        Compressed w = withoutLoops(adjacency);
        return SparseArithmetic.sum(Compressed.diagonal(degrees(w)), Complex.of(-1), w);
    }

    /** I - D^(-1/2) W D^(-1/2). A node without neighbours gets a row of zeros, so each component still adds a zero value. */
    public static Compressed normalized(Compressed adjacency) {
        Compressed w = withoutLoops(adjacency);
        double[] scales = degrees(w).toArray();
        double[] ones = new double[w.rows];
        for (int i = 0; i < w.rows; i++) {
            if (scales[i] < 0 || (scales[i] == 0 && w.start[i] < w.start[i + 1])) {
                throw new StructureException(
                        "A normalized Laplacian needs weights with a positive sum at each node, but" + " those of node "
                                + i + " add up to " + scales[i] + "; take abs() of the matrix.");
            }
            ones[i] = scales[i] == 0 ? 0 : 1;
            scales[i] = scales[i] == 0 ? 0 : 1 / Math.sqrt(scales[i]);
        }
        return SparseArithmetic.sum(
                Compressed.diagonal(Block.column(ones)), Complex.of(-1), SparseArithmetic.scaled(scales, w, scales));
    }

    /** Complex weights count by their magnitudes, as in the magnetic Laplacian, which is then semidefinite too. */
    private static Block degrees(Compressed w) {
        return w.values.isComplex() ? Block.column(SparseArithmetic.rowSizes(w)) : SparseArithmetic.rowSums(w);
    }

    private static Compressed withoutLoops(Compressed adjacency) {
        Shapes.requireSquare("laplacian", adjacency.outline());
        Block values = adjacency.values.copy();
        int[] rows = adjacency.rowIndices();
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] == adjacency.index[k]) {
                values.set(k, 0, 0);
            }
        }
        return adjacency.with(values.realIfPossible()).withoutZeros();
    }
}
