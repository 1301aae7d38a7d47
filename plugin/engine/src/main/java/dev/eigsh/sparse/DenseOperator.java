package dev.eigsh.sparse;

import dev.eigsh.Matrix;

/** A dense matrix as an operator, whose entries are there if products do not do. */
record DenseOperator(Matrix matrix) implements LinearOperator {

    @Override
    public int rows() {
        return matrix.rows();
    }

    @Override
    public int cols() {
        return matrix.cols();
    }

    @Override
    public Matrix times(Matrix x) {
        return matrix.times(x);
    }

    @Override
    public Matrix adjointTimes(Matrix x) {
        return x.adjoint().times(matrix).adjoint();
    }

    @Override
    public boolean isSymmetric() {
        return matrix.isSymmetric();
    }
}
