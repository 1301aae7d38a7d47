package dev.eigsh.internal.array;

import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.internal.storage.Block;

/** What an operation needs of its input's shape and field, with the sentence for each way of not having it. */
public final class Shapes {
    private Shapes() {}

    public static void requireSquare(String operation, Block a) {
        if (a.rows != a.cols) {
            throw new ShapeException(operation + " needs a square matrix, but this one is " + a.shape() + ".");
        }
    }

    public static void requireSame(String operation, Block a, Block b) {
        if (a.rows != b.rows || a.cols != b.cols) {
            throw new ShapeException(operation + " needs two matrices of one shape, but they are " + a.shape() + " and "
                    + b.shape() + ".");
        }
    }

    public static void requireReal(String operation, Block a, String wayOut) {
        if (a.isComplex()) {
            throw new StructureException(operation + " needs a real matrix, but this one is complex; " + wayOut + ".");
        }
    }

    /** A vector of either orientation as a column. */
    public static Block asColumn(String operation, Block vector) {
        if (vector.cols != 1 && vector.rows != 1 && vector.rows * vector.cols > 0) {
            throw new ShapeException(operation + " needs a vector, but this matrix is " + vector.shape()
                    + "; take a row or a column of it.");
        }
        return vector.cols == 1 ? vector : vector.rows == 1 ? vector.transposed() : vector.like(0, 1);
    }
}
