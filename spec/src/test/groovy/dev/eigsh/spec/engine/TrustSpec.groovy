package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.pairUp
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.BalanceMode
import dev.eigsh.Complex
import dev.eigsh.EigOptions
import dev.eigsh.Gallery
import dev.eigsh.InvalidOptionException
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class TrustSpec extends Specification {

    private static final EigOptions BOUNDS = EigOptions.defaults().bounds(true)

    def 'the left vectors of #kind matrices are the right ones of the adjoint'() {
        expect:
        verifyEach([[0, 1, 2, 7, 30, 110], [false, true]].combinations()) { item ->
            def a = Kinds.general(kind, item[0], 3).with { item[1] ? Kinds.withPhases(it, 1) : it }
            def e = a.eig(EigOptions.defaults().left(true))
            assert eigenResidual(a.adjoint(), e.left(), e.values().conj()) <= LIMIT
            assert (0..<a.rows()).every { Math.abs(e.left().col(it).norm() - 1) < 1e-14 }
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'a vector that outgrows the range of doubles stays accurate past a tiny complex pair'() {
        given:
        def a = Matrix.of([
            [-4e-86d, 0, 0.02d, 0, -7e-47d, 6e-75d, 0],
            [0, 0, -2e-25d, 0, -2e-46d, 0, 0],
            [0, 0, 0, 0, -1e-57d, -4e-45d, 0],
            [0, 0, 0, 0, 1e-61d, 0, 2e-211d],
            [0, 0, 0, -6e-114d, 0, -1, 0],
            [0, 0, 0, 0, 0, -4e-98d, 3e-98d],
            [0, 0, 0, 0, 0, 0, 0]] as double[][])

        when:
        def e = a.eig(EigOptions.defaults().left(true).balance(BalanceMode.NONE))

        then:
        e.residual() < 1e-15
        e.left().adjoint().times(a).minus(Matrix.diagonal(e.values()).times(e.left().adjoint())).norm() < 1e-15
    }

    def 'condition numbers are those of the matrix as given, not as balanced'() {
        expect: 'for [[1, b], [c, 1]], (|b| + |c|) / (2 sqrt(b c))'
        rows([[1, 1e6], [1e-6, 1]]).eig(BOUNDS).conditionNumbers().closeTo(Matrix.vector(5e5, 5e5), 1e-11)
        Gallery.cyclic(5).eig(BOUNDS).conditionNumbers().closeTo(Matrix.ones(5, 1), 1e-14)
    }

    def 'the condition numbers of a #field matrix of order #n come from the rows of the inverse of its vectors'() {
        when:
        def e = Kinds.gaussian(field, n, n, 4).eig(BOUNDS)
        def inverse = e.vectors().inv()

        then:
        e.conditionNumbers().closeTo(Matrix.generate(n, 1) { i, j -> inverse.row(i).norm() }, 1e-11)

        where:
        [field, n] << [['real', 'complex'], [2, 9, 70]].combinations()
    }

    def 'each bound of a #kind matrix is its condition number times n eps times the norm, within a small factor'() {
        expect:
        verifyEach([[3, 12, 70], [false, true]].combinations()) { item ->
            def a = Kinds.general(kind, item[0], 2).with { item[1] ? Kinds.withPhases(it, 1) : it }
            def e = a.eig(BOUNDS.symmetric(false))
            def factors = (0..<a.rows()).collect {
                e.errorBounds().get(it) / a.norm() / (e.conditionNumbers().get(it) * a.rows() * EPS)
            }
            assert factors.min() >= 1 && factors.max() <= LIMIT
        }

        where:
        kind << ['gaussian', 'orthogonal', 'skew', 'cyclic', 'huge', 'tiny']
    }

    def 'the bound of a defective value is no larger than the one that holds for any matrix'() {
        when:
        def a = Gallery.jordan(6, 2)

        then:
        reals(a.eig(BOUNDS).errorBounds()).every { it > Math.pow(EPS, 1 / 6d) && it <= (2 + a.norm()) * (1 + 4 * EPS) }
    }

    def 'the bounds of a matrix taken as symmetric grow by what it lacks of symmetry'() {
        when:
        def e = rows([[1, 1e-10], [-1e-10, 1]]).eig(BOUNDS.symmetric(true))

        then: 'the true values are 1 ± 1e-10 i'
        reals(e.errorBounds()).every { it >= 1e-10 && it < 2e-10 }
        reals(e.conditionNumbers()) == [1d, 1d]
    }

    def 'the roots of a Jordan block of order #n with #corner in its corner lie within the bounds'() {
        given:
        def a = Gallery.jordan(n, 2)
        a.set(-1, 0, corner)
        def roots = (0..<n).collect { Complex.of(2).plus(Complex.polar(Math.pow(corner, 1d / n), 2 * Math.PI * it / n)) }

        expect:
        [a, exactlyHidden(a)].take(corner == 0 || corner > 1e-10 ? 2 : 1).every { encloses(it, roots) }

        where:
        [n, corner] << [[2, 3, 6, 16], [0d, Math.scalb(1d, -70), Math.scalb(1d, -30), Math.scalb(1d, -8)]].combinations()
    }

    def "the small values of Frank's matrix of order #n, the reciprocals of its large ones, lie within the bounds"() {
        given: 'its values are the squares of (z + sqrt(z^2 + 4)) / 2, for the zeros z of a Hermite polynomial'
        def zeros = reals(Kinds.tridiagonal(n, { 0d }) { Math.sqrt(it + 1d) }.eigvals())

        expect:
        encloses(Gallery.frank(n), zeros.collect { z -> Complex.of(Math.pow((z + Math.sqrt(z * z + 4)) / 2, 2)) })

        where:
        n << [6, 12, 16, 30]
    }

    def "Grcar's matrix and its exact transforms agree within their bounds"() {
        when:
        def (first, second) = [Gallery.grcar(n, 3), exactlyHidden(Gallery.grcar(n, 3))]*.eig(BOUNDS)

        then:
        pairUp(entries(first.values()), entries(second.values()), reals(second.errorBounds()).collect { 2 * it })

        where:
        n << [20, 60, 120]
    }

    def 'the bounds of a symmetric matrix are a small multiple of n eps times its norm, for a part too'() {
        given:
        def a = Gallery.laplacian(40)

        expect:
        encloses(a, (1..40).collect { Complex.of(2 - 2 * Math.cos(it * Math.PI / 41)) })
        [BOUNDS, BOUNDS.index(0, 1)].collectMany { reals(a.eig(it).errorBounds()) }
            .every { it > 40 * EPS * 4 && it < 10 * 40 * EPS * 4 }
    }

    def 'the printed result warns of #name: #warned'() {
        expect:
        a.eig().toString().contains('defective or close to it. Prefer schur()') == warned

        where:
        name                     | a                                                                  | warned
        'a Jordan block'         | Gallery.jordan(3, 1)                                               | true
        'a hidden Jordan block'  | Kinds.hidden(Gallery.jordan(2, 1), 1)                              | true
        'a large Grcar matrix'   | Gallery.grcar(100, 3)                                              | true
        'a Gaussian matrix'      | Matrix.randn(100, 100, 1)                                          | false
        'a repeated zero'        | Matrix.randn(9, 1, 1).times(Matrix.randn(1, 9, 2))                 | false
        'a rotation'             | Gallery.cyclic(4)                                                  | false
    }

    def 'a part that was not asked for names its option'() {
        when:
        Gallery.frank(3).eig()."$part"()

        then:
        def error = thrown(InvalidOptionException)
        error.message.contains(option)

        where:
        part          | option
        'left'        | 'left: true'
        'errorBounds' | 'bounds: true'
    }

    private static boolean encloses(Matrix a, List<Complex> truth) {
        def e = a.eig(BOUNDS)
        pairUp(truth, entries(e.values()), reals(e.errorBounds()))
    }

    /** A similarity by a triangle of ones, which has no rounding error on entries of few bits. */
    private static Matrix exactlyHidden(Matrix a) {
        def l = Matrix.generate(a.rows(), a.rows()) { i, j -> i >= j ? 1d : 0d }
        l.times(a).times(l.inv())
    }

}
