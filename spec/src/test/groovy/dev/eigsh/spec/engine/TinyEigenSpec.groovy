package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.CancelledException
import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Engine
import dev.eigsh.Matrix
import dev.eigsh.NonFiniteException
import dev.eigsh.Observer
import dev.eigsh.Sort
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

/** Orders two to four have a path of their own. A named method takes the main one, with which it has to agree. */
class TinyEigenSpec extends Specification {

    private static final EigOptions MAIN_PATH = EigOptions.defaults().method(EigMethod.QR)

    def 'a general #kind matrix has a small residual, unit vectors, and the same values alone'() {
        expect:
        verifyEach([2..4, 1..15].combinations()) { pair ->
            def (n, seed) = pair
            def a = Kinds.general(kind, n, seed)
            def e = a.eig()
            assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT
            assert (0..<n).every { Math.abs(e.vectors().col(it).norm() - 1) < 4 * EPS }
            assert a.eigvals() == e.values()
        }

        where:
        kind << Kinds.GENERAL
    }

    def 'a symmetric #kind matrix has orthonormal vectors, and the values of the main path'() {
        expect:
        verifyEach([2..4, 1..15].combinations()) { pair ->
            def (n, seed) = pair
            def a = Kinds.symmetric(kind, n, seed)
            def e = a.eig()
            assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT && orthogonality(e.vectors()) <= LIMIT
            assert sameValues(e.values(), entries(a.eigvals(MAIN_PATH)), LIMIT * n * EPS * a.norm())
        }

        where:
        kind << Kinds.SYMMETRIC
    }

    def 'the order and the signs are those of the main path, sorted by #sort'() {
        expect:
        verifyEach([2..4, 1..30, ['general', 'symmetric']].combinations()) { triple ->
            def (n, seed, shape) = triple
            Matrix a = Kinds."$shape"('gaussian', n, seed)
            def (tiny, main) = [EigOptions.defaults(), MAIN_PATH].collect { a.eig(it.sort(sort)) }
            assert tiny.values().closeTo(main.values(), 1e-11) && tiny.vectors().closeTo(main.vectors(), 1e-9)
        }

        where:
        sort << Sort.values() - Sort.NONE
    }

    def 'a symmetric matrix names the method that solved it'() {
        expect:
        rows([[2, 1, 0], [1, 3, 1], [0, 1, 4]]).with { [eig().method(), eig(MAIN_PATH).method()] } == ['jacobi', 'qr']
    }

    def 'close values, which a closed formula would blur, keep their digits'() {
        expect:
        sameValues(rows([[1, 1e-9, 0], [1e-9, 1, 0], [0, 0, 2]]).eigvals(), [1 - 1e-9d, 1 + 1e-9d, 2], 2 * EPS)
    }

    def 'NaN is still refused'() {
        when:
        rows([[1, 2], [Double.NaN, 3]]).eig()

        then:
        thrown(NonFiniteException)
    }

    def 'a loop of tiny solves can still be cancelled'() {
        when:
        Engine.current().observer([isCancelled: { -> true }] as Observer).call { rows([[1, 2], [2, 3]]).eigvals() }

        then:
        thrown(CancelledException)
    }
}
