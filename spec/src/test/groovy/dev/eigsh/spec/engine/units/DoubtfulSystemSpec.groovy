package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Units.hermitian
import static dev.eigsh.spec.engine.support.Units.relativelyClose
import static dev.eigsh.spec.engine.support.Units.silent
import static dev.eigsh.spec.engine.support.Units.warnings

import dev.eigsh.Engine
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Norm
import dev.eigsh.SingularMatrixException
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.spec.engine.support.Units
import spock.lang.Specification

/** Linear systems that are singular, or whose rank depends on their units. */
class DoubtfulSystemSpec extends Specification {

    private static final double NOISE = 0.7d + 0.1d - 0.8d

    private final Units units = new Units(3)

    def 'a singular #kind matrix never passes in silence'() {
        expect:
        verifyEach(3..30) { n ->
            def a = make(units, n)
            assert saysSo { a.inv() } && saysSo { a.solve(Matrix.ones(n, 1)) } && a.rcond() < EPS
        }

        where:
        kind        | make
        'product'   | { u, n -> u.gaussian(n, n - 1, n % 2 == 0).times(u.gaussian(n - 1, n, false)) }
        'scaled'    | { u, n -> u.diagonal('random', n).times(u.gaussian(n, n - 1, false)).times(u.gaussian(n - 1, n, false)) }
        'Laplacian' | { u, n -> hermitian(u.gaussian(n, n, false).abs()).with { w -> degrees(w).minus(w) } }
    }

    def 'inverse iteration gets its answer, with a warning'() {
        given:
        def a = Kinds.hidden(Matrix.diagonal(Matrix.vector(1, 2, 3, 4, 5, 6, 7, 8)), 3)
        def x = null

        when:
        def heard = warnings { x = a.minus(Matrix.identity(8).times(a.eigvals().get(0))).solve(Matrix.ones(8, 1)) }

        then:
        a.times(x).closeTo(x, 1e-13)
        heard*.matches('The result of solve may have no correct digits.*rcond is .*pinv\\(\\)\\.') == [true]
    }

    def 'an ill-conditioned matrix is solved in silence while it has digits left'() {
        expect:
        warnings { Gallery.hilbert(10).inv() } == []
        warnings { Gallery.hilbert(13).inv() }.size() == 1
    }

    def 'rcond is within a small factor above the true value, for a #kind matrix'() {
        given:
        def a = Kinds.withPhases(Kinds.general(kind, 25, 1), 2)

        expect:
        (a.rcond() * a.norm(Norm.ONE) * a.inv().norm(Norm.ONE)).with { it > 0.999 && it < 3 }

        where:
        kind << ['gaussian', 'graded', 'badly scaled', 'clustered', 'orthogonal', 'triangular', 'huge', 'tiny']
    }

    def 'rcond has its limits at the extremes'() {
        expect:
        Matrix.identity(3).rcond() == 1 && Matrix.ones(3, 3).rcond() == 0 && Matrix.zeros(0, 0).rcond().infinite
    }

    def 'a #line of rounding errors counts as zero, with a warning whose advice gives either reading'() {
        given:
        def x = null

        when:
        def heard = warnings { x = a.solve(b) }
        double advised = (heard[0] =~ /or tol: (\S+) if/)[0][1] as double

        then:
        heard.size() == 1 && x.closeTo(a.pinv().times(b), 1e-13)
        silent { a.solve(b, advised) }.closeTo(x, 1e-13)
        a.solve(b, 0d).norm() > 1e13

        where:
        line     | a                                                                     | b
        'column' | rows([[1, 0, NOISE], [1, 1, 0], [1, 2, NOISE], [1, 3, 0], [1, 4, 0]]) | Matrix.vector(1, 3.2d, 4.9d, 7.3d, 9)
        'row'    | rows([[NOISE, 2 * NOISE, NOISE], [2, 1, -1]])                         | Matrix.vector(0.3d, 0.3d)
    }

    def 'a polynomial fit with a ladder of column sizes stays right, complex #complex'() {
        given:
        def powers = Matrix.generate(30, 7) { i, j -> Math.pow(100d * i, j) }
        def scales = Matrix.generate(7, 1) { i, j -> Math.pow(1e-3d, i) }
        def coefficients = units.gaussian(7, 1, complex).hadamard(scales)
        def x = null

        when:
        def heard = warnings { x = powers.solve(powers.times(coefficients)) }

        then:
        relativelyClose(x, coefficients, 1e-8)
        heard*.contains('but 7 with its rows and columns evened out, and solve took 7') == [true]

        where:
        complex << [false, true]
    }

    def 'a repeated column does not cost such a fit its small ones'() {
        given:
        def powers = Matrix.generate(20, 5) { i, j -> Math.pow(1e5d * i, Math.min(j, 3)) }
        def b = Matrix.generate(20, 1) { i, j -> 5 + i - 0.1d * i * i + 0.01d * i * i * i }
        def x = Engine.quietly { powers.solve(b) }

        expect:
        powers.times(x).closeTo(b, 1e-12) && Math.abs(x.get(3) / x.get(4) - 1) < 1e-6
    }

    def 'a column far below the rest is data if the fit needs it'() {
        given:
        def a = Matrix.generate(9, 2) { i, j -> j == 0 ? 1d : 1e18d * i }

        expect:
        relativelyClose(Engine.quietly { a.solve(Matrix.generate(9, 1) { i, j -> 7d + i }) }, Matrix.vector(7, 1e-18d), 1e-12)
    }

    def 'a consistent system keeps its solution when its rows and columns get #spread units'() {
        given:
        def (a, x) = [units.gaussian(14, 9, true), units.gaussian(9, 1, false)]
        def (left, right) = [units.diagonal(spread, 14), units.diagonal('rising', 9)]

        expect:
        right.times(Engine.quietly { left.times(a).times(right).solve(left.times(a).times(x)) }).closeTo(x, 1e-10)

        where:
        spread << Units.SPREADS - 'two clusters'
    }

    def 'where the two readings agree, least squares is silent'() {
        given:
        def deficient = units.gaussian(9, 3, false).times(units.gaussian(3, 5, false))
        def b = units.gaussian(9, 1, false)

        expect:
        silent { deficient.solve(b) }.closeTo(deficient.pinv().times(b), 1e-12)
        silent { Matrix.generate(9, 3) { i, j -> Math.pow(100d * i, j) }.solve(b) }.rows() == 3
    }

    def 'with a tolerance, a square matrix is solved as pinv would'() {
        given:
        def (a, b) = [Gallery.hilbert(8), Matrix.ones(8, 1)]

        expect:
        a.solve(b, 1e-4d).closeTo(a.pinv(1e-4d).times(b), 1e-10) && !a.solve(b, 1e-4d).closeTo(a.solve(b), 0.5)
    }

    private static Matrix degrees(Matrix weights) {
        Matrix.diagonal(weights.times(Matrix.ones(weights.rows(), 1)))
    }

    private static boolean saysSo(Closure work) {
        try {
            warnings(work).size() == 1
        } catch (SingularMatrixException ignored) {
            true
        }
    }

}
