package dev.eigsh.bench;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;

/** Checks a contender's answer against identities of the matrix, and ends the benchmark if it is wrong. */
final class Answers {
    private static final double TOLERANCE = 1e-9;

    private Answers() {}

    /** The sums of the values and of their squares are the traces of A and A². */
    static void checkValues(String who, Matrix a, Matrix values) {
        require(who, values.sum().minus(a.trace()).abs() / a.norm());
        Complex squares = values.hadamard(values).sum();
        require(who, squares.minus(a.hadamard(a.transpose()).sum()).abs() / (a.norm() * a.norm()));
    }

    /** A V = V D, for a diagonal or block diagonal D. */
    static void checkVectors(String who, Matrix a, Matrix vectors, Matrix d) {
        require(who, a.times(vectors).minus(vectors.times(d)).norm() / (a.norm() * vectors.norm()));
    }

    static void require(String who, double error) {
        if (!(error <= TOLERANCE)) {
            throw new IllegalStateException(who + " gave a wrong answer, with a relative error of " + error);
        }
    }

    static Matrix values(double[] re, double[] im) {
        return Matrix.ofColumnMajor(re.length, 1, re, im);
    }

    /** The real D in which each conjugate pair is a 2×2 block. */
    static Matrix blockDiagonal(double[] re, double[] im) {
        return Matrix.generate(
                re.length, re.length, (i, j) -> i == j ? re[i] : j - i == Math.signum(im[i]) ? im[i] : 0);
    }
}
