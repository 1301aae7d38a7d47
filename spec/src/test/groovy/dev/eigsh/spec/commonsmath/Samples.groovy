package dev.eigsh.spec.commonsmath

import dev.eigsh.Matrix
import dev.eigsh.commonsmath.CommonsMath
import groovy.transform.CompileStatic
import org.apache.commons.math3.linear.MatrixUtils
import org.apache.commons.math3.linear.RealMatrix

/** Seeded matrices in the types of Commons Math, compared with its own arithmetic. */
@CompileStatic
class Samples {

    static RealMatrix rows(List<List<? extends Number>> entries) {
        MatrixUtils.createRealMatrix(entries as double[][])
    }

    static RealMatrix gaussian(int rows, int cols = rows) {
        CommonsMath.toRealMatrix(Matrix.randn(rows, cols, 31L * rows + cols))
    }

    static RealMatrix symmetric(int n) {
        gaussian(n).add(gaussian(n).transpose())
    }

    static RealMatrix positiveDefinite(int n) {
        gaussian(n).multiply(gaussian(n).transpose()).add(identity(n))
    }

    static RealMatrix identity(int n) {
        MatrixUtils.createRealIdentityMatrix(n)
    }

    static boolean close(RealMatrix actual, RealMatrix expected, double tolerance = 1e-12d) {
        actual.subtract(expected).frobeniusNorm <= tolerance * expected.frobeniusNorm
    }
}
