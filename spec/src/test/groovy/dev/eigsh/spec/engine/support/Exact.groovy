package dev.eigsh.spec.engine.support

import dev.eigsh.Complex
import dev.eigsh.Matrix
import groovy.transform.CompileStatic
import java.math.MathContext

/** Eigenvalues and singular values of small matrices as they are stored, by Jacobi's method in 110 digits. */
@CompileStatic
class Exact {

    private static final MathContext DIGITS = new MathContext(110)

    /** Of a Hermitian matrix, ascending. */
    static Matrix eigenvalues(Matrix a) {
        distinct(diagonalize(realForm(a)), a)
    }

    /** Of a matrix with no more columns than rows, ascending. */
    static Matrix singularValues(Matrix a) {
        BigDecimal[][] x = realForm(a)
        int n = x[0].length
        BigDecimal[][] gram = new BigDecimal[n][n]
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                gram[i][j] = BigDecimal.ZERO
                for (BigDecimal[] row : x) {
                    gram[i][j] = gram[i][j].add(row[i].multiply(row[j]), DIGITS)
                }
            }
        }
        distinct(diagonalize(gram), a).map { double square -> Math.sqrt(square) }
    }

    /** X + iY as [[X, -Y], [Y, X]], which has each of its values twice. */
    private static BigDecimal[][] realForm(Matrix a) {
        int m = a.rows()
        int n = a.cols()
        int planes = a.complex ? 2 : 1
        BigDecimal[][] x = new BigDecimal[planes * m][planes * n]
        for (int i = 0; i < planes * m; i++) {
            for (int j = 0; j < planes * n; j++) {
                Complex z = a.getComplex(i % m, j % n)
                x[i][j] = exactly((i < m) == (j < n) ? z.re() : i < m ? -z.im() : z.im())
            }
        }
        x
    }

    private static BigDecimal exactly(double value) {
        new BigDecimal(value)
    }

    private static Matrix distinct(List<Double> values, Matrix a) {
        int step = a.complex ? 2 : 1
        Matrix.generate(values.size().intdiv(step), 1) { int i, int j -> values[step * i].doubleValue() }
    }

    private static List<Double> diagonalize(BigDecimal[][] a) {
        for (boolean rotated = true; rotated;) {
            rotated = false
            for (int p = 0; p < a.length; p++) {
                for (int q = p + 1; q < a.length; q++) {
                    double scale = Math.sqrt(a[p][p].abs().doubleValue()) * Math.sqrt(a[q][q].abs().doubleValue())
                    if (a[p][q].abs().doubleValue() > 1e-18d * scale + 1e-150d) {
                        rotate(a, p, q)
                        rotated = true
                    }
                }
            }
        }
        (0..<a.length).collect { int k -> a[k][k].doubleValue() }.sort()
    }

    /** The angle is only a double, but from the tangent u of its half, c² + s² = 1 holds to all digits. */
    private static void rotate(BigDecimal[][] a, int p, int q) {
        double half = a[q][q].subtract(a[p][p]).doubleValue() / 2
        double off = a[p][q].doubleValue()
        double tangent = off / (half + Math.copySign(Math.hypot(half, off), half))
        BigDecimal u = BigDecimal.valueOf(tangent / (1 + Math.sqrt(1 + tangent * tangent)))
        BigDecimal square = u.multiply(u)
        BigDecimal c = BigDecimal.ONE.subtract(square).divide(BigDecimal.ONE.add(square), DIGITS)
        BigDecimal s = u.add(u).divide(BigDecimal.ONE.add(square), DIGITS)
        for (BigDecimal[] row : a) {
            BigDecimal x = row[p]
            row[p] = c.multiply(x).subtract(s.multiply(row[q]), DIGITS)
            row[q] = s.multiply(x).add(c.multiply(row[q]), DIGITS)
        }
        for (int k = 0; k < a.length; k++) {
            BigDecimal x = a[p][k]
            a[p][k] = c.multiply(x).subtract(s.multiply(a[q][k]), DIGITS)
            a[q][k] = s.multiply(x).add(c.multiply(a[q][k]), DIGITS)
        }
    }

}
