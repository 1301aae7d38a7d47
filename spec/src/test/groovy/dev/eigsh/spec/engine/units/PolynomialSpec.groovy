package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Units.finite
import static dev.eigsh.spec.engine.support.Units.relativelyClose
import static dev.eigsh.spec.engine.support.Units.silent
import static dev.eigsh.spec.engine.support.Units.warnings

import dev.eigsh.Complex
import dev.eigsh.EigshException
import dev.eigsh.Equations
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Units
import spock.lang.Specification

/** {@code polyeig}, and roots of very different sizes. */
class PolynomialSpec extends Specification {

    private final Units units = new Units(5)

    def 'each pair has a small backward error when the coefficients have the sizes #sizes, complex #complex'() {
        given:
        def coefficients = sizes.collect { units.gaussian(5, 5, complex).times(it as double) }

        when:
        def e = silent { Equations.polyeig(*coefficients) }
        double product = coefficients.first().det().abs() / coefficients.last().det().abs()

        then:
        e.values().rows() == 5 * (sizes.size() - 1) && e.vectors().rows() == 5
        backwardError(coefficients, e) <= LIMIT && e.residual() <= LIMIT * e.values().rows() * EPS
        Math.abs(e.values().abs().map { Math.log(it) }.sum().re() - Math.log(product)) < 1e-9
        reals(e.values()) == reals(e.values()).toSorted()

        where:
        [sizes, complex] << [[[1, 1], [1, 1, 1], [1e9, 1e2, 1e-6], [1, 1e12, 1], [1e-9, 1e6, 1e8, 1e-3], [1, 0, 0, 1e-20, 1]],
            [false, true]].combinations()
    }

    def 'a chain with proportional damping has its known frequencies'() {
        given:
        def k = Gallery.laplacian(6).times(1e8d)
        def expected = reals(k.eigvals()).collectMany { w -> entries(Equations.roots(Matrix.vector(2e-3d, 0.5d, w))) }

        when:
        def e = Equations.polyeig(k, Matrix.identity(6).times(0.5d), Matrix.identity(6).times(2e-3d))

        then:
        sameValues(e.values(), expected, 1e-8)
        entries(e.values()).every { it.conj() in entries(e.values()) }
        (0..<12).every { Math.abs(e.vectors().col(it).norm() - 1) < 1e-15 }
    }

    def 'the values do not depend on #spread units'() {
        given:
        def coefficients = (0..2).collect { units.gaussian(6, 6, false) }
        def (left, right) = [units.diagonal(spread, 6), units.diagonal('random', 6)]

        expect:
        relativelyClose(Equations.polyeig(*coefficients.collect { left.times(it).times(right) }).values(),
            Equations.polyeig(*coefficients).values(), 1e-10)

        where:
        spread << Units.SPREADS
    }

    def 'a massless node gives infinite values, and labels reach the vectors'() {
        when:
        def k = Matrix.diagonal(Matrix.vector(-4, 1)).withLabels(['x', 'y'], ['x', 'y'])
        def e = Equations.polyeig(k, Matrix.zeros(2, 2), Matrix.diagonal(Matrix.vector(1, 0)))

        then:
        sameValues(finite(e.values()), [-2, 2], 1e-15) && e.values().rows() == 4 && !e.vectors().complex
        e.vectors().rowLabels() == ['x', 'y'] && e.toString().startsWith('Eigenpairs of a matrix polynomial')
    }

    def 'a singular polynomial says so, and an empty one has no values'() {
        expect:
        warnings { Equations.polyeig(Matrix.ones(2, 2), Matrix.ones(2, 2), Matrix.ones(2, 2)) }*.contains('singular') == [true]
        Equations.polyeig(Matrix.zeros(0, 0), Matrix.zeros(0, 0)).values().rows() == 0
    }

    def '#mistake is refused'() {
        when:
        Equations.polyeig(*coefficients)

        then:
        def error = thrown(EigshException)
        error.message.contains(cause)

        where:
        mistake           | coefficients                                      | cause
        'one coefficient' | [Matrix.ones(2, 2)]                               | 'at least two'
        'unequal shapes'  | [Matrix.ones(2, 2), Matrix.ones(3, 3)]            | 'power 1 is 3x3'
        'a NaN'           | [Matrix.ones(1, 1), Matrix.vector(Double.NaN)]    | 'power 1 in polyeig'
    }

    def 'ordinary roots survive #leading before their coefficients'() {
        when:
        def roots = silent { Equations.roots(Matrix.vector(leading + [1, -1, -7, 15] as double[])) }

        then:
        [Complex.of(-3), new Complex(2, 1), new Complex(2, -1)].every { z -> entries(roots).any { it.minus(z).abs() < 1e-13 } }
        entries(roots).every { it.conj() in entries(roots) }

        where:
        leading << [[1e-20d], [-3e-35d], [1e-250d], [1e-70d, 1e-30d], [1e-40d, 0]]
    }

    def 'each root is exact for coefficients that differ in their last digits, however those are scaled'() {
        given:
        def random = new Random(6)

        expect:
        verifyEach(2..14) { degree ->
            def c = (0..degree).collect { random.nextGaussian() * 10d**(random.nextInt(41) - 20) }
            assert entries(Equations.roots(Matrix.vector(c as double[]))).every { z ->
                def (x, terms) = z.abs() > 1 ? [Complex.ONE.div(z), c.reverse()] : [z, c]
                terms.inject(Complex.ZERO) { sum, term -> sum.times(x).plus(Complex.of(term)) }.abs() <=
                    1e-12 * terms.inject(0d) { sum, term -> sum * x.abs() + Math.abs(term) }
            }
        }
    }

    /** The largest, in units of ε times the number of values. */
    private static double backwardError(List<Matrix> coefficients, e) {
        entries(e.values()).indexed().collect { j, z ->
            def terms = coefficients.indexed().collect { k, a -> a.times(z.pow(k)) }
            terms.inject { sum, term -> sum.plus(term) }.times(e.vectors().col(j)).norm() / terms*.norm().sum()
        }.max() / (e.values().rows() * EPS)
    }

}
