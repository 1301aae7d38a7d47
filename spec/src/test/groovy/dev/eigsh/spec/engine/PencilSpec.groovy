package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.pencilError
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.EigOptions
import dev.eigsh.EigshException
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Sort
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class PencilSpec extends Specification {

    private static final EigOptions PLAIN = EigOptions.defaults()
    private static final double INFINITY = Double.POSITIVE_INFINITY

    def 'a #kind matrix against every kind of B has a QZ form and eigenpairs with a small backward error'() {
        expect:
        verifyEach([['gaussian', 'rank-deficient', 'sparse', 'graded', 'zero'], [0, 1, 2, 3, 6, 19],
            [false, true]].combinations()) {
            def (second, n, complex) = it
            def a = complex ? Kinds.withPhases(Kinds.general(kind, n, n), 1) : Kinds.general(kind, n, n)
            def b = Kinds.general(second, n, n + 1)
            def (e, f) = [a.eig(b, PLAIN.left(true)), a.qz(b)]
            assert pencilError(a, b, e.vectors(), e.alpha(), e.beta()) <= LIMIT
            assert pencilError(a.adjoint(), b.adjoint(), e.left(), e.alpha().conj(), e.beta()) <= LIMIT
            assert productResidual(a, f.q(), f.s().times(f.z().adjoint())) <= LIMIT
            assert productResidual(b, f.q(), f.t().times(f.z().adjoint())) <= LIMIT
            assert zeroBelow(f.t(), 0) && zeroBelow(f.s(), complex ? 0 : 1) && f.q().complex == complex
            assert orthogonality(f.q()) <= LIMIT && orthogonality(f.z()) <= LIMIT
        }

        where:
        kind << Kinds.GENERAL - 'huge' - 'tiny'
    }

    def 'QZ is accurate on #trait'() {
        given:
        def a = Matrix.of(first as double[][])
        def b = second ? Matrix.of(second as double[][]) : Matrix.identity(a.rows())

        when:
        def e = a.eig(b, PLAIN.left(true).symmetric(false))

        then:
        pencilError(a, b, e.vectors(), e.alpha(), e.beta()) <= LIMIT
        pencilError(a.adjoint(), b.adjoint(), e.left(), e.alpha().conj(), e.beta()) <= LIMIT

        where:
        [trait, first, second] << [
            ['a defective complex pair', [[1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [0, 0, 0, 1]],
                [[0, 0, 0, -1], [-1, 1, 0, 0], [0, 0, 1, 0], [1, 0, 0, 0]]],
            ['a defective pair beside a real value',
                [[1, 0, 0, -1, 0], [0, -1, 0, 0, -1], [1, 0, 0, 0, -1], [1, 0, 0, 0, 0], [0, 0, 1, 0, 1]], null],
            ['a real value that a pair all but equals',
                [[3.015725898072067E-166d, 0, 0], [0, -1, 0], [0, 0, -1.283558476003209E-173d]],
                [[0, 0, 0.7559289460184544d], [0.3779644730092272d, 0, -0.3779644730092272d], [0, 0.3779644730092272d, 0]]],
        ]
    }

    def 'alpha keeps its digits when A is subnormal'() {
        when:
        def e = Matrix.vector(1.57e-321d).eig(Matrix.vector(1e-15d))

        then:
        Math.abs(e.alpha().get(0) / e.beta().get(0) / (1.57e-321d / 1e-15d) - 1) < 1e-15
    }

    def 'against the identity, a pencil has the values of A, with exact conjugate pairs'() {
        given:
        def a = Matrix.randn(30, 30, 1)

        when:
        def e = a.times(1e200d).eig(Matrix.identity(30).times(1e200d))
        def values = entries(e.values())

        then:
        e.values().closeTo(a.eigvals(), 1e-13)
        (0..<30).every { e.vectors().col(values.indexOf(values[it].conj())) == e.vectors().col(it).conj() }
    }

    def 'a definite pair whose B has condition #condition gets real values and B-orthonormal vectors'() {
        given:
        def b = Gallery.spectrum(Matrix.generate(n, 1) { i, j -> Math.pow(condition, -i / (n - 1d)) * 1e5 }, 2)
        def (a, mass) = [Kinds.symmetric('gaussian', n, 1), b].collect { complex ? Kinds.withPhases(it, 3) : it }

        when:
        def e = a.eig(mass)

        then:
        e.method().startsWith(method)
        !e.values().complex && e.values().closeTo(a.eigvals(mass), 1e-14 * condition)
        e.vectors().adjoint().times(mass).times(e.vectors()).closeTo(Matrix.identity(n), 1e-14 * condition)
        pencilError(a, mass, e.vectors(), e.alpha(), e.beta()) <= LIMIT

        where:
        n   | condition | complex | method
        5   | 2d        | false   | 'cholesky'
        100 | 50d       | true    | 'cholesky'
        12  | 1e9d      | false   | 'qz'
    }

    def 'a part of a definite spectrum can be asked for'() {
        given:
        def (a, b) = [Matrix.vector(2, 8, 18), Matrix.vector(2, 4, 6)].collect { Matrix.diagonal(it) }

        expect:
        sameValues(a.eigvals(b, PLAIN.index(1, 2)), [2, 3], 1e-15)
        sameValues(a.eigvals(b, PLAIN.between(0, 2.5d)), [1, 2], 1e-15)
    }

    def 'a singular B gives infinite values, which come last in #sort order'() {
        when:
        def b = Kinds.hidden(Matrix.diagonal(Matrix.vector(1, 0, 1, 0, 1)), 1)
        def values = reals(Kinds.hidden(Matrix.diagonal(Matrix.vector(1, 2, 3, 4, 5)), 1).eigvals(b, PLAIN.sort(sort)))

        then:
        values[3..4] == [INFINITY, INFINITY]
        values[0..2]*.round(12).sort() == [1d, 3d, 5d]

        where:
        sort << Sort.values() - Sort.NONE
    }

    def 'a singular pencil is reported as such'() {
        given:
        def projector = Kinds.hidden(Matrix.diagonal(Matrix.vector(1, 1, 1, 0)), 1)

        when:
        def e = Matrix.randn(4, 4, 1).times(projector).eig(Matrix.randn(4, 4, 2).times(projector))

        then:
        Double.isNaN(e.values().getComplex(-1).re())
        e.toString().contains('The pencil is singular')
    }

    def '#mistake is refused'() {
        when:
        Gallery.frank(2).eig(b, options)

        then:
        def error = thrown(EigshException)
        error.message.contains(cause)

        where:
        mistake                    | b                          | options            | cause
        'a B of another shape'     | Matrix.identity(3)         | PLAIN              | '2x2 and 3x3'
        'a NaN in B'               | Matrix.zeros(2, 2).div(0d) | PLAIN              | 'B in eig'
        'a part of a general pair' | Matrix.ones(2, 2)          | PLAIN.index(0, 0)  | 'positive definite'
    }

}
