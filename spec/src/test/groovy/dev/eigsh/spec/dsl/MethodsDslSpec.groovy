package dev.eigsh.spec.dsl

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.EigshException
import dev.eigsh.Matrix
import spock.lang.Specification

class MethodsDslSpec extends Specification {

    static final Matrix A = gallery('spectrum', [1, 2, 4, 8], seed: 1)

    def '#call destructures into #parts'() {
        expect:
        parts.indices.collect { result[it] } == parts.collect { result."$it" }
        result.residual < 1e-12

        where:
        call                | result                                       | parts
        'lr'                | A.lr()                                       | ['T', 'values']
        'shifted lr'        | A.lr(shift: 0.5)                             | ['T', 'values']
        'jacobi'            | A.jacobi(order: 'classical')                 | ['vectors', 'values']
        'subspaceIteration' | A.subspaceIteration(4, shift: 'rayleigh')    | ['vectors', 'values']
        'powerIteration'    | A.powerIteration(start: [1, 0, 0, 0])        | ['vector', 'value']
        'inverseIteration'  | A.inverseIteration(2.2 + 0.1.i)              | ['vector', 'value']
        'rayleighIteration' | A.rayleighIteration()                        | ['vector', 'value']
        'householder'       | householder([3, 4])                          | ['v', 'beta']
        'givens'            | givens(3, 4)                                 | ['c', 's', 'r']
        'Gram-Schmidt'      | A.qr(method: 'gram-schmidt')                 | ['Q', 'R']
        'a pencil'          | A.eig(eye(4), sort: 'magnitude')             | ['vectors', 'values']
        'qz'                | A.qz(gallery('magic', 4).toArray().toList()) | ['Q', 'Z', 'S', 'T']
        'a complex schur'   | gallery('cyclic', 3).schur(complex: true)    | ['Q', 'T']
        'svd'               | A[0..2, 0..1].svd(full: true)                | ['U', 'values', 'V']
        'Gauss'             | A.hessenberg(method: 'gauss')                | ['Q', 'H']
    }

    def 'a closure selects from real values as numbers, and from any by their parts'() {
        when:
        def real = A.schur(select: { it > 3 })
        def single = gallery('cyclic', 3).schur(select: { it.im > 0 }, complex: true)

        then:
        real.selected == 2 && real.values[0..1].closeTo(vector([4, 8]), 1e-14)
        real.reorder { it.re < 1.5 }.selected == 1
        single.selected == 1 && single.values[0].im > 0
        gallery('cyclic', 3).schur().reorder { it.im > 0 }.selected == 2
    }

    def 'the tools take lists and named arguments'() {
        expect:
        A.rank(tol: 3) == 2 && A.pinv(tol: 3).rank() == 2
        sylvester([[1]], [[2]], [[6]]).item() == 2 && lyapunov([[2]], [[8]]).item() == 2
        roots([1, -3, 2]).closeTo(vector([1, 2]), 1e-15)
        with(A.pseudospectra(re: [0, 2], im: -1..1, points: 3)) {
            re == vector([0, 1, 2]) && im == vector([-1, 0, 1]) && values.rows == 4 && sigma[1, 1] < 1e-14
        }
    }

    def 'the optional parts of eig are properties'() {
        when:
        def e = A.eig(left: true, bounds: true)
        def pencil = A.eig(2 * eye(4))

        then:
        e.left == e.vectors && e.conditionNumbers == ones(4, 1) && e.errorBounds.max() < 1e-13
        pencil.alpha.closeTo(pencil.values.hadamard(pencil.beta), 1e-15)
    }

    def 'subspace iteration has its basis and the projection onto it'() {
        when:
        def r = A.subspaceIteration(2, steps: 3)

        then:
        r.T.closeTo(r.Q.H * A * r.Q, 1e-14)
    }

    def 'the part #options is #expected'() {
        expect:
        A.eigvals(options).closeTo(vector(expected), 1e-14)

        where:
        options           | expected
        [index: 0..1]     | [1, 2]
        [index: 0..<3]    | [1, 2, 4]
        [index: 2..-1]    | [4, 8]
        [index: -1]       | [8]
        [between: [2, 5]] | [2, 4]
    }

    def 'every name in the gallery builds a matrix'() {
        expect:
        gallery().every { gallery(it, it in ['companion', 'spectrum', 'toeplitz'] ? [1, 2, 3] : 3).rows >= 2 }
    }

    def '#mistake is refused'() {
        when:
        action()

        then:
        def error = thrown(EigshException)
        error.message.contains(hint)

        where:
        mistake                      | action                                            | hint
        'a misspelt exhibit'         | { -> gallery('wilkinsen', 3) }                    | "did you mean 'wilkinson'"
        'an exhibit without a size'  | { -> gallery('magic') }                           | "gallery('magic', n)"
        'a method beside a shift'    | { -> A.qr(method: 'givens', shift: 'none') }      | 'factorization'
        'a descending range'         | { -> A.eig(index: 2..1) }                         | 'ascending'
        'a shift on a small basis'   | { -> A.subspaceIteration(2, shift: 'rayleigh') }  | 'all 4 vectors'
        'a start of the wrong size'  | { -> A.powerIteration(start: [1, 2]) }            | '4 entries'
        'a complex rotation'         | { -> givens(1.i, 2) }                             | 'two real numbers'
        'a complex reflection'       | { -> householder([1.i, 2]) }                      | 'to a real vector'
        'no shift for inverse steps' | { -> A.inverseIteration(steps: 2) }               | 'needs a number'
    }
}
