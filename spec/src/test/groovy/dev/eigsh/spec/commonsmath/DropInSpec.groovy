package dev.eigsh.spec.commonsmath

import static dev.eigsh.spec.commonsmath.Samples.*

import dev.eigsh.commonsmath.QrEigenDecomposition
import org.apache.commons.math3.exception.DimensionMismatchException
import org.apache.commons.math3.exception.MathUnsupportedOperationException
import org.apache.commons.math3.exception.MaxCountExceededException
import org.apache.commons.math3.exception.NoDataException
import org.apache.commons.math3.linear.ArrayRealVector
import org.apache.commons.math3.linear.EigenDecomposition
import org.apache.commons.math3.linear.LUDecomposition
import org.apache.commons.math3.linear.NonSquareMatrixException
import org.apache.commons.math3.linear.RealMatrix
import org.apache.commons.math3.linear.SingularMatrixException
import spock.lang.Specification

/** QrEigenDecomposition beside the class it extends. The manual's examples cover the cases where that one is wrong. */
class DropInSpec extends Specification {

    static final List<Integer> ORDERS = [1, 2, 3, 4, 7, 16, 33, 90]

    def 'it has every constructor of the original'() {
        expect:
        QrEigenDecomposition.constructors*.parameterTypes*.toList().toSet() ==
                EigenDecomposition.constructors*.parameterTypes*.toList().toSet()
    }

    def 'on a symmetric matrix of order #n it agrees with the original, up to the signs of vectors'() {
        given:
        def ours = new QrEigenDecomposition(symmetric(n))
        def original = new EigenDecomposition(symmetric(n))
        RealMatrix b = gaussian(n, 3)

        expect:
        close(ours.getD(), original.getD())
        ours.getV().class == original.getV().class
        ours.getVT() == ours.getV().transpose()
        ours.imagEigenvalues == original.imagEigenvalues
        (0..<n).every { Math.abs(Math.abs(ours.getEigenvector(it).dotProduct(original.getEigenvector(it))) - 1) < 1e-12 }
        Math.abs(ours.determinant / original.determinant - 1) < 1e-10
        close(ours.solver.solve(b), original.solver.solve(b), 1e-10)
        close(ours.solver.inverse, original.solver.inverse, 1e-10)

        where:
        n << ORDERS
    }

    def 'on a general matrix of order #n it has the values of the original, in the same layout'() {
        given:
        RealMatrix a = gaussian(n)
        def ours = new QrEigenDecomposition(a)
        def original = new EigenDecomposition(a)
        def spectrum = { EigenDecomposition e ->
            rows((0..<n).collect { [e.getRealEigenvalue(it), e.getImagEigenvalue(it)] }
                    .sort { x, y -> x[0] <=> y[0] ?: x[1] <=> y[1] })
        }

        expect:
        close(spectrum(ours), spectrum(original))
        ours.hasComplexEigenvalues() == original.hasComplexEigenvalues()
        close(a.multiply(ours.getV()), ours.getV().multiply(ours.getD()))
        (0..<n).findAll { ours.getImagEigenvalue(it) > 0 }.every {
            double im = ours.getImagEigenvalue(it)
            [ours.getImagEigenvalue(it + 1), ours.getD().getEntry(it, it + 1), ours.getD().getEntry(it + 1, it)] == [-im, im, -im]
        }
        (0..<n).every { ours.getEigenvector(it) == ours.getV().getColumnVector(it) }
        Math.abs(ours.determinant / new LUDecomposition(a).determinant - 1) < 1e-10

        where:
        n << ORDERS
    }

    def 'the tridiagonal constructor and the square root agree with the original at order #n'() {
        given:
        double[] main = gaussian(n).getRow(0)
        double[] secondary = gaussian(n).getColumn(0)
        RealMatrix a = positiveDefinite(n)

        expect:
        close(new QrEigenDecomposition(main, secondary).getD(), new EigenDecomposition(main, secondary).getD())
        close(new QrEigenDecomposition(a).squareRoot, new EigenDecomposition(a).squareRoot)

        where:
        n << ORDERS
    }

    def 'the solver is right on #kind'() {
        given:
        def solver = new QrEigenDecomposition(a).solver
        RealMatrix b = gaussian(a.rowDimension, 2)

        expect:
        close(a.multiply(solver.solve(b)), b, 1e-10)
        close(a.multiply(solver.inverse), identity(a.rowDimension), 1e-10)
        solver.solve(b.getColumnVector(1)).getDistance(solver.solve(b).getColumnVector(1)) < 1e-10

        where:
        kind                     | a
        'a Jordan block'         | rows([[2, 1], [0, 2]])
        'a matrix that pivots'   | rows([[0, 1, 0], [2, 0, 1], [0, 5, 1]])
        'a nonsymmetric product' | positiveDefinite(20).multiply(symmetric(20))
    }

    def 'what the original takes for symmetric stays symmetric'() {
        given:
        RealMatrix a = positiveDefinite(30)
        a.multiplyEntry(0, 1, 1 + 5e-13d)

        expect:
        close(new QrEigenDecomposition(a).squareRoot, new EigenDecomposition(a).squareRoot)
    }

    def 'scaling by 2 to the #power only scales the values'() {
        given:
        double scale = Math.scalb(1d, power)
        def scaled = new QrEigenDecomposition(gaussian(6).scalarMultiply(scale))

        expect:
        scaled.hasComplexEigenvalues()
        close(scaled.getD().scalarMultiply(1 / scale), new QrEigenDecomposition(gaussian(6)).getD())

        where:
        power << [-600, -50, 600]
    }

    def 'the determinant survives a product that overflows on the way'() {
        given:
        RealMatrix a = rows([[1e200, 1e200, 0], [0, 1e200, 0], [0, 0, -1e-100]])

        expect:
        Math.abs(new QrEigenDecomposition(a).determinant / -1e300d - 1) < 1e-14
    }

    def 'matrices are cached and arrays are copies, and changing either spoils nothing else'() {
        given:
        RealMatrix a = rows([[2, 1], [0, 3]])
        def ours = new QrEigenDecomposition(a)

        when:
        [a, ours.getV(), ours.getD()]*.setEntry(0, 0, 99)
        [ours.realEigenvalues, ours.imagEigenvalues].each { Arrays.fill(it, 99d) }
        ours.getEigenvector(0).set(99)

        then:
        ours.getV().is(ours.getV()) && ours.getVT().is(ours.getVT()) && ours.getD().is(ours.getD())
        ours.getEigenvector(0).toArray() == [1, 0] as double[]
        ours.determinant == 6d
        ours.solver.solve(new ArrayRealVector(2, 3d)) == new ArrayRealVector(2, 1d)
    }

    def '#type.simpleName answers #entries with #expected.simpleName'() {
        when:
        request(type.newInstance(rows(entries)))

        then:
        RuntimeException failure = thrown()
        failure.class == expected

        where:
        [entries, expected, request] << [
                [[[1, 2, 3], [4, 5, 6]], NonSquareMatrixException, { it }],
                [[[1, Double.NaN], [2, 3]], MaxCountExceededException, { it }],
                [[[0, -1], [1, 0]], MathUnsupportedOperationException, { it.solver }],
                [[[2, 1], [0, 3]], MathUnsupportedOperationException, { it.squareRoot }],
                [[[1, 0], [0, 0]], MathUnsupportedOperationException, { it.squareRoot }],
                [[[0, 0], [0, 0]], SingularMatrixException, { it.solver.inverse }],
                [[[1, 0], [0, 1e-13]], SingularMatrixException, { it.solver.solve(identity(2)) }],
                [[[1, 0], [0, 2]], DimensionMismatchException, { it.solver.solve(new ArrayRealVector(3)) }],
                [[[1, 0], [0, 2]], ArrayIndexOutOfBoundsException, { it.getEigenvector(-1) }],
        ]
        combined:
        type << [EigenDecomposition, QrEigenDecomposition]
    }

    def 'a nilpotent matrix is singular, wherever rounding puts its eigenvalues'() {
        when:
        new QrEigenDecomposition(rows([[6, -9], [4, -6]])).solver.inverse

        then:
        RuntimeException failure = thrown()
        failure.class in [SingularMatrixException, MathUnsupportedOperationException]
    }

    def 'diagonals of lengths #main and #secondary are refused'() {
        when:
        new QrEigenDecomposition(new double[main], new double[secondary])

        then:
        RuntimeException failure = thrown()
        failure.class == expected

        where:
        main | secondary | expected
        0    | 0         | NoDataException
        3    | 1         | DimensionMismatchException
    }
}
