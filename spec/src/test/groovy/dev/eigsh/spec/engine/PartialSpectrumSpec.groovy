package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.sameValues

import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.EigshException
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Sort
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class PartialSpectrumSpec extends Specification {

    private static final EigOptions PLAIN = EigOptions.defaults()

    def '#method gives any range of a #kind spectrum, even one that cuts through a cluster'() {
        given:
        def a = Kinds.symmetric(kind, 42, 1)
        def all = reals(a.eigvals())

        expect:
        verifyEach([0..0, 0..4, 9..30, 41..41, 0..41]) { range ->
            def options = PLAIN.method(method).index(range.from, range.to)
            def e = a.eig(options)
            assert [e.values(), a.eigvals(options)].every { sameValues(it, all[range], 42 * EPS * a.norm()) }
            assert eigenResidual(a, e.vectors(), e.values()) <= LIMIT && orthogonality(e.vectors()) <= LIMIT
        }

        where:
        [method, kind] << [EigMethod.values(), ['gaussian', 'repeated', 'glued', 'sparse', 'zero', 'huge']].combinations()
    }

    def 'between #low and #high is a closed interval, by #method'() {
        given:
        def a = Gallery.spectrum(Matrix.vector(1, 2, 2, 3, 4, 5), 3)

        when:
        def e = a.eig(PLAIN.method(method).between(low, high))

        then:
        sameValues(e.values(), expected, 1e-14)
        e.vectors().rows() == 6 && e.vectors().cols() == expected.size()
        e.residual() < 1e-14

        where:
        [low, high, expected, method] << [
            [[2d, 4d, [2, 2, 3, 4]], [3d, 3d, [3]], [2.1d, 2.9d, []], [Double.NEGATIVE_INFINITY, 1.5d, [1]]],
            EigMethod.values(),
        ].combinations().collect { [*it[0], it[1]] }
    }

    def 'the range is counted ascending before sort applies, and from the end if negative'() {
        expect:
        reals(Matrix.diagonal(Matrix.vector(3, 1, 4, 2)).eigvals(PLAIN.index(-3, -1).sort(Sort.DESCENDING))) == [4d, 3d, 2d]
    }

    def 'auto takes #expected for #request'() {
        expect:
        Kinds.symmetric('gaussian', n, 1).eig(options).method() == expected

        where:
        request          | n   | options              | expected
        'a small matrix' | 10  | PLAIN                | 'qr'
        'a large matrix' | 200 | PLAIN                | 'divide'
        'a few pairs'    | 200 | PLAIN.index(0, 4)    | 'bisection'
        'many pairs'     | 200 | PLAIN.index(0, 149)  | 'mrrr'
    }

    def 'MRRR needs no other method on the well-separated spectrum of #name'() {
        expect:
        a.eig(PLAIN.method(EigMethod.MRRR)).method() == 'mrrr'

        where:
        name                 | a
        'a small Laplacian'  | Gallery.laplacian(5)
        'a large Laplacian'  | Gallery.laplacian(700)
        'even spacing'       | Gallery.spectrum(Matrix.generate(300, 1) { i, j -> i - 100d }, 1)
        'a Gaussian matrix'  | Kinds.symmetric('gaussian', 400, 1)
        "Wilkinson's matrix" | Gallery.wilkinson(21)
    }

    def '#mistake is refused'() {
        when:
        a.eig(options())

        then:
        def error = thrown(EigshException)
        error.message.contains(cause)

        where:
        mistake                     | a                  | options                                  | cause
        'a range beyond the end'    | Matrix.identity(3) | { -> PLAIN.index(1, 3) }                 | 'within the 3'
        'a reversed interval'       | Matrix.identity(3) | { -> PLAIN.between(2, 1) }               | 'lower one first'
        'two parts at once'         | Matrix.identity(3) | { -> PLAIN.index(0, 1).between(0, 1) }   | 'only one'
        'a part of a general one'   | Gallery.frank(3)   | { -> PLAIN.index(0, 1) }                 | 'index needs a symmetric'
        'MRRR on a general matrix'  | Gallery.frank(3)   | { -> PLAIN.method(EigMethod.MRRR) }      | "'mrrr' needs a symmetric"
    }

}
