package dev.eigsh.bench;

import dev.eigsh.Matrix;

/** An eigenvalue problem that every contender solves. */
record Problem(Matrix a, boolean symmetric, boolean vectors) {
    static Problem gaussian(int n, boolean symmetric, boolean vectors) {
        Matrix a = Matrix.randn(n, n, n);
        return new Problem(symmetric ? a.plus(a.transpose()) : a, symmetric, vectors);
    }

    int order() {
        return a.rows();
    }

    @Override
    public String toString() {
        return (symmetric ? "symmetric " : "general ") + order() + (vectors ? ", vectors" : ", values");
    }
}
