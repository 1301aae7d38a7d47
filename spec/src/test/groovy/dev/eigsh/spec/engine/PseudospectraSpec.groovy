package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.Complex
import dev.eigsh.EigshException
import dev.eigsh.Engine
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.PseudospectraOptions
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class PseudospectraSpec extends Specification {

    private static final PseudospectraOptions COARSE = PseudospectraOptions.defaults().points(11)

    def 'for #what, sigma is the smallest singular value of zI - A'() {
        when:
        def p = a.pseudospectra(COARSE)

        then:
        verifyEach([0..10, 0..10].combinations()) {
            def (i, j) = it
            def z = new Complex(p.re().get(j), p.im().get(i))
            double expected = Matrix.identity(a.rows()).times(z).minus(a).svdvals().get(-1)
            assert Math.abs(p.sigma().get(i, j) - expected) <= 2e-3 * expected + 1e-14 * a.norm()
        }
        entries(p.values()).every { it.re() > p.re().get(0) && it.re() < p.re().get(-1) && it.im() < p.im().get(-1) }

        where:
        what               | a
        'a Grcar matrix'   | Gallery.grcar(40, 3)
        'a complex matrix' | Matrix.of(Matrix.randn(9, 9, 1), Matrix.randn(9, 9, 2))
        'a Jordan block'   | rows([[0, 1, 0], [0, 0, 1], [0, 0, 0]])
        'a symmetric one'  | Gallery.hilbert(5)
        'a huge one'       | Kinds.general('huge', 6, 1)
        'a number'         | Matrix.vector(3)
        'zero'             | Matrix.zeros(2, 2)
    }

    def 'it reports progress, and threads do not change it'() {
        given:
        def a = Gallery.grcar(30, 3)
        def stages = []
        def observer = [progress: { stage, fraction -> stages << stage }, isCancelled: { false }] as dev.eigsh.Observer
        def grid = COARSE.points(30).re(-1, 3).im(0, 3)

        expect:
        Engine.current().threads(1).observer(observer).call { a.pseudospectra(grid) }.sigma() ==
            Engine.current().threads(3).call { a.pseudospectra(grid) }.sigma()
        stages.count('pseudospectra') > 5
    }

    def '#mistake is refused'() {
        when:
        call()

        then:
        def error = thrown(EigshException)
        error.message.contains(cause)

        where:
        mistake            | call                                     | cause
        'a reversed range' | { -> COARSE.re(1, 0) }                   | 'smaller first'
        'a single point'   | { -> COARSE.points(1) }                  | 'from 2'
        'a rectangle'      | { -> Matrix.ones(2, 3).pseudospectra() } | 'square'
    }

}
