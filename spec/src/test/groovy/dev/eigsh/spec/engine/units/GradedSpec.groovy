package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.pencilError
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Units.congruent
import static dev.eigsh.spec.engine.support.Units.reciprocal
import static dev.eigsh.spec.engine.support.Units.relativelyClose

import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Exact
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.spec.engine.support.Units
import spock.lang.Specification

/** Small eigenvalues and singular values that are small only by their units. */
class GradedSpec extends Specification {

    private static final double DIGITS = 1e-11
    private static final EigOptions PLAIN = EigOptions.defaults()

    /** Of lengths in metres, strains and pressures. */
    private static final Matrix COVARIANCE = congruent(Matrix.diagonal(Matrix.vector(2, 3e-5d, 4e5d)),
        rows([[1, 0.4d, -0.3d], [0.4d, 1, 0.25d], [-0.3d, 0.25d, 1]]))

    private final Units units = new Units(2)

    def 'D C D has each value to its own size, for a #pattern C in #spread units, complex #complex'() {
        given:
        def a = congruent(units.diagonal(spread, n), units.definite(pattern, n, complex))
        def expected = Exact.eigenvalues(a)

        when:
        def e = a.eig()

        then:
        e.method() == 'graded cholesky'
        [e.values(), a.eigvals(), a.negate().eigvals().negate()].every { relativelyClose(it, expected, DIGITS) }
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT && orthogonality(e.vectors()) <= LIMIT

        where:
        [spread, pattern, complex, n] << Units.cases([6])
    }

    def 'a larger one agrees with Jacobi, and squares back from its root: #pattern, #spread units, complex #complex'() {
        given:
        def (c, d) = [units.definite(pattern, n, complex), units.diagonal(spread, n)]
        def a = congruent(d, c)
        def root = lowered { a.sqrtm() }

        expect:
        relativelyClose(a.eigvals(), a.eigvals(PLAIN.method(EigMethod.JACOBI)), DIGITS)
        congruent(reciprocal(d), root.times(root)).closeTo(c, 1e-10)

        where:
        [spread, pattern, complex, n] << Units.cases([40])
    }

    def 'so has an indefinite one, for a #pattern C in #spread units, complex #complex'() {
        given:
        def signs = Matrix.diagonal(Matrix.generate(n, 1) { i, j -> i % 3 == 1 ? -1d : 1d })
        def c = units.definite(pattern, n, complex).with { it.plus(signs.minus(Matrix.identity(n)).times(it.norm())) }
        def a = congruent(units.diagonal(spread, n), c)

        when:
        def e = a.eig()

        then:
        e.method() == 'graded svd'
        [e.values(), a.eigvals()].every { relativelyClose(it, Exact.eigenvalues(a), DIGITS) }
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT && orthogonality(e.vectors()) <= LIMIT

        where:
        [spread, pattern, complex, n] << Units.cases([5])
    }

    def 'values that span no more than twelve decades are found by a projection, which is far cheaper'() {
        given:
        def d = Matrix.diagonal(Matrix.vector(1, 3e5d, 2, 1, 4e5d, 3))
        def a = congruent(d, Kinds.hidden(Matrix.diagonal(Matrix.vector(1, -2, 3, -1, 2, -3)), 1))

        when:
        def e = a.eig()

        then:
        e.method() == 'graded projection' && relativelyClose(e.values(), Exact.eigenvalues(a), DIGITS)
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT && orthogonality(e.vectors()) <= LIMIT
    }

    def 'values of equal size and opposite sign are told apart'() {
        given:
        def a = rows([[0, 1e9d, 1, 0], [1e9d, 0, 0, 2], [1, 0, 0, 3e-9d], [0, 2, 3e-9d, 0]])

        expect:
        relativelyClose(a.eig().values(), Exact.eigenvalues(a), DIGITS)
        eigenResidual(a, a.eig().vectors(), a.eig().values()) <= LIMIT
    }

    def 'D₁ G D₂ has each singular value to its own size, for a #pattern G in #spread units, complex #complex'() {
        given:
        def g = pattern == 'dense' ? units.gaussian(n + 3, n, complex) : units.regular(pattern, n, complex)
        def a = units.diagonal(spread, g.rows()).times(g).times(units.diagonal('random', n))
        def expected = Exact.singularValues(a)

        when:
        def svd = a.svd(true)

        then:
        svd.method() == 'graded qr'
        [svd.values(), a.svdvals(), a.adjoint().svdvals()].every { relativelyClose(it, expected, DIGITS) }
        svd.residual() <= LIMIT * a.rows() * EPS && orthogonality(svd.u()) <= LIMIT && orthogonality(svd.v()) <= LIMIT

        where:
        [spread, pattern, complex, n] << Units.cases([6])
    }

    def 'a covariance in mixed units has a root, a logarithm, and a part of its spectrum'() {
        given:
        def expected = Exact.eigenvalues(COVARIANCE)
        double least = expected.get(0)
        def root = COVARIANCE.sqrtm()

        expect:
        relativelyClose(root.eigvals(), expected.map { Math.sqrt(it) }, DIGITS)
        sameValues(COVARIANCE.logm().eigvals(), reals(expected.map { Math.log(it) }), 1e-12)
        relativelyClose(COVARIANCE.svdvals(), expected, DIGITS)
        Math.abs(COVARIANCE.cond() * least / expected.get(2) - 1) < DIGITS
        [PLAIN.index(0, 0), PLAIN.between(0, 2 * least)].every {
            relativelyClose(COVARIANCE.eigvals(it), Matrix.vector(least), DIGITS)
        }
    }

    def 'a variable that repeats another gives an exact zero, and leaves the small value alone'() {
        given:
        def a = COVARIANCE.select([0, 1, 2, 2] as int[], [0, 1, 2, 2] as int[])

        expect:
        a.eigvals().get(0) == 0
        Math.abs(a.eigvals().get(1) / Exact.eigenvalues(a).get(1) - 1) < DIGITS
    }

    def 'a graded mass matrix gives finite values and small backward errors, #pattern, in #spread units'() {
        given:
        def (k, m) = [units.definite(pattern, n, complex), units.definite(pattern, n, complex)]
        def mass = congruent(units.diagonal(spread, n), m)

        when:
        def e = k.eig(mass)

        then:
        relativelyClose(e.values(), mass.eigvals(k).map { 1 / it }, 1e-8)
        pencilError(k, mass, e.vectors(), e.alpha(), e.beta()) <= LIMIT

        where:
        [spread, pattern, complex, n] << Units.cases([8])
    }

    def 'a basis with one very narrow function keeps the low values, and may be asked for them'() {
        given:
        def h = rows([[-2900, -5.9d, -7e-10d], [-5.9d, -0.2d, -7e-10d], [-7e-10d, -7e-10d, 3e-5d]])
        def s = Matrix.diagonal(Matrix.vector(65536, 4, Math.scalb(1d, -50)))
        def expected = Exact.eigenvalues(congruent(Matrix.diagonal(Matrix.vector(1 / 256d, 0.5d, 33_554_432d)), h))

        expect:
        relativelyClose(h.eigvals(s), expected, DIGITS)
        relativelyClose(h.eigvals(s, PLAIN.index(0, 0)), expected.row(0), DIGITS)
    }

    def '#kind keeps the usual route'() {
        expect:
        a.eig().method() == 'qr' && a.svd().method() == 'qr'

        where:
        kind                                  | a
        'a well-scaled matrix'                | Kinds.symmetric('gaussian', 9, 1)
        'one that is ill-conditioned as such' | Gallery.hilbert(12)
        'a singular one'                      | Kinds.symmetric('repeated', 9, 1)
    }

    def 'a method that is named is the one that runs'() {
        expect:
        COVARIANCE.eig(PLAIN.method(EigMethod.QR)).method() == 'qr'
    }

}
