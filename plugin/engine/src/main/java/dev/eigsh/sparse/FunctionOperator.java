package dev.eigsh.sparse;

import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.array.Assembly;
import dev.eigsh.internal.problem.sparse.SparseSystem;
import dev.eigsh.internal.storage.Block;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An operator made of a user's functions. */
record FunctionOperator(
        int rows,
        int cols,
        UnaryOperator<Matrix> forward,
        @Nullable UnaryOperator<Matrix> adjoint,
        boolean isSymmetric) implements LinearOperator {

    FunctionOperator {
        if (rows < 0 || cols < 0) {
            throw new ShapeException("An operator cannot be " + rows + "x" + cols + "; its sizes are 0 or more.");
        }
    }

    static StructureException noAdjoint() {
        return new StructureException(
                "This operator has no adjoint, which svds needs; give the product with its conjugate"
                        + " transpose too, or declare it symmetric.");
    }

    @Override
    public Matrix times(Matrix x) {
        SparseSystem.requireInner(Block.outline(rows, cols), Block.outline(x.rows(), x.cols()));
        return byColumns(forward, x);
    }

    @Override
    public Matrix adjointTimes(Matrix x) {
        if (adjoint == null) {
            throw noAdjoint();
        }
        SparseSystem.requireInner(Block.outline(cols, rows), Block.outline(x.rows(), x.cols()));
        return byColumns(adjoint, x);
    }

    private static Matrix byColumns(UnaryOperator<Matrix> function, Matrix x) {
        return x.cols() == 1
                ? function.apply(x)
                : Assembly.hstack(IntStream.range(0, x.cols())
                        .mapToObj(j -> function.apply(x.col(j)))
                        .toArray(Matrix[]::new));
    }

    @Override
    public String toString() {
        return rows + "x" + cols + (isSymmetric ? " symmetric" : "") + " operator";
    }
}
