package dev.eigsh.spec.dsl

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.ConvergenceException
import dev.eigsh.InvalidOptionException
import dev.eigsh.Matrix
import spock.lang.Specification

class DecompositionDslSpec extends Specification {

    static final Matrix A = randn(5, 5, seed: 1)
    static final Matrix S = A + A.T

    def '#name destructures into the parts of its identity'() {
        when:
        def (first, second) = result

        then:
        [first, second] == parts.collect { result."$it" }
        identity(first, second)
        result.residual < 1e-14

        where:
        name          | result                   | parts                 | identity
        'eig'         | A.eig()                  | ['vectors', 'values'] | { v, d -> (A * v).closeTo(v * diag(d), 1e-13) }
        'hessenberg'  | A.hessenberg()           | ['Q', 'H']            | { q, h -> A.closeTo(q * h * q.H, 1e-13) }
        'tridiagonal' | S.tridiagonal()          | ['Q', 'T']            | { q, t -> S.closeTo(q * t * q.H, 1e-13) }
        'schur'       | A.schur()                | ['Q', 'T']            | { q, t -> A.closeTo(q * t * q.H, 1e-13) }
        'balance'     | A.balance()              | ['S', 'B']            | { s, b -> A * s == s * b }
        'qr'          | A.qr()                   | ['Q', 'R']            | { q, r -> A.closeTo(q * r, 1e-13) }
        'wilkinson'   | A.qr(shift: 'wilkinson') | ['Q', 'T']            | { q, t -> A.closeTo(q * t * q.H, 1e-13) }
        'francis'     | A.qr(shift: 'francis')   | ['Q', 'T']            | { q, t -> A.closeTo(q * t * q.H, 1e-13) }
        'multishift'  | A.qr(shift: 'multishift') | ['Q', 'T']           | { q, t -> A.closeTo(q * t * q.H, 1e-13) }
    }

    def 'lu has three parts'() {
        when:
        def (L, U, P) = A.lu()

        then:
        (P * A).closeTo(L * U, 1e-14)
        [L, U, P] == A.lu().with { [it.L, it.U, it.P] }
    }

    def 'options reach the engine'() {
        given:
        Matrix d = diag([1, -3, 2])

        expect:
        d.eigvals(sort: 'descending') == vector([2, 1, -3])
        d.eig(sort: "${'magnitude'}", threads: 1).values == vector([-3, 2, 1])
        d.eig(symmetric: false, method: 'qr', balance: 'permute').values == d.eigvals(balance: false)
        ones(4, 2).qr().Q.cols == 2
        ones(4, 2).qr(full: true).Q.cols == 4
        A.qr(shift: 'francis', steps: 1).with { [iterations, converged] } == [1, false]
    }

    def 'a shift may be a name, a number or a closure'() {
        expect:
        S.qr(shift: 'rayleigh', steps: 1, reduce: false).T == S.qr(reduce: false, steps: 1, shift: { it[-1, -1] }).T
        S.qr(shift: 0.5, steps: 1, trace: true).history[0].shifts == [0.5d]
        A.qr(shift: 1 + 2.i, steps: 1, trace: true).history[0].shifts.toSet() == [1 + 2.i, 1 - 2.i].toSet()
    }

    def 'steps can be watched as they happen, or afterwards'() {
        given:
        List<Integer> seen = []

        when:
        def explicit = S.qr(shift: 'wilkinson', implicit: false, trace: true, tol: 1e-10, onStep: { seen << it.number })
        def implicit = S.qr(shift: 'wilkinson', trace: true)

        then:
        seen == 1..explicit.iterations
        explicit.history*.deflated.sum() > 0
        with(explicit.history.first()) {
            active == 0..4
            subdiagonal == T[4, 3].abs()
            (R * Q + shifts[0] * eye(5)).closeTo(T, 1e-13)
        }
        with(implicit.history.first()) {
            Q == null
            !bulges.empty
        }
    }

    def 'a limit on iterations ends in an error with the partial result'() {
        when:
        A.qr(shift: 'wilkinson', maxIterations: 1)

        then:
        ConvergenceException e = thrown()
        !e.partial.converged
    }

    def 'refuses #method with #options'() {
        when:
        A."$method"(options)

        then:
        InvalidOptionException e = thrown()
        explanation.every { e.message.contains(it) }

        where:
        method       | options                        | explanation
        'eig'        | [srot: 'none']                 | ['balance', "did you mean 'sort'?"]
        'eig'        | [sort: 'decending']            | ["'magnitude'", "did you mean 'descending'?"]
        'eig'        | [symmetric: 'yes']             | ['true or false', "'yes'"]
        'eig'        | [sort: null]                   | ['not null']
        'eigvals'    | [threads: 1.5]                 | ['a whole number']
        'qr'         | [shift: 'wilkinsen']           | ["did you mean 'wilkinson'?"]
        'qr'         | [shfit: 'wilkinson']           | ["did you mean 'shift'?"]
        'qr'         | [steps: 3]                     | ['steps', 'shift']
        'qr'         | [shift: 'francis', full: true] | ['full', 'shift']
    }
}
