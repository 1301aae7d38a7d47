package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.pencilError
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Units.congruent
import static dev.eigsh.spec.engine.support.Units.reciprocal
import static dev.eigsh.spec.engine.support.Units.relativelyClose
import static dev.eigsh.spec.engine.support.Units.silent
import static dev.eigsh.spec.engine.support.Units.warnings

import dev.eigsh.BalanceMode
import dev.eigsh.Complex
import dev.eigsh.EigOptions
import dev.eigsh.Equations
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Norm
import dev.eigsh.spec.engine.support.Units
import spock.lang.Specification

/** A change of units does not change the answer. */
class ChangeOfUnitsSpec extends Specification {

    private static final double DIGITS = 1e-8
    private static final EigOptions PLAIN = EigOptions.defaults()

    private final Units units = new Units(1)

    def 'a #pattern pencil keeps its values, in #spread units, complex #complex, order #n'() {
        given:
        def (a, b) = [units.regular(pattern, n, complex), units.regular(pattern, n, false)]
        def (left, right) = [units.diagonal(spread, n), units.diagonal('random', n)]
        def (first, second) = [a, b].collect { left.times(it).times(right) }

        when:
        def e = silent { first.eig(second, PLAIN.left(true)) }

        then:
        relativelyClose(e.values(), a.eigvals(b), DIGITS)
        relativelyClose(first.eigvals(second), a.eigvals(b), DIGITS)
        pencilError(first, second, e.vectors(), e.alpha(), e.beta()) <= LIMIT
        pencilError(first.adjoint(), second.adjoint(), e.left(), e.alpha().conj(), e.beta()) <= LIMIT

        where:
        [spread, pattern, complex, n] << Units.cases()
    }

    def 'a definite #pattern pair keeps its values, in #spread units, complex #complex, order #n'() {
        given:
        def (a, b) = [units.definite('dense', n, complex), units.definite(pattern, n, complex)]
        def d = units.diagonal(spread, n)

        when:
        def e = silent { congruent(d, a).eig(congruent(d, b)) }
        def v = d.times(e.vectors())

        then:
        e.method().startsWith('cholesky')
        relativelyClose(e.values(), a.eigvals(b), DIGITS)
        relativelyClose(congruent(d, a).eigvals(congruent(d, b)), a.eigvals(b), DIGITS)
        v.adjoint().times(b).times(v).closeTo(Matrix.identity(n), 1e-12)

        where:
        [spread, pattern, complex, n] << Units.cases()
    }

    def 'solve, inv, det and rcond of a #pattern matrix are accurate and silent, in #spread units, complex #complex'() {
        given:
        def (a, b) = [units.regular(pattern, n, complex), units.gaussian(n, 2, false)]
        def (left, right) = [units.diagonal(spread, n), units.diagonal('random', n)]
        def scaled = left.times(a).times(right)
        def inverse = reciprocal(right).times(a.inv()).times(reciprocal(left))

        expect:
        right.times(silent { scaled.solve(left.times(b)) }).closeTo(a.solve(b), 1e-13)
        right.times(silent { scaled.inv() }).times(left).closeTo(a.inv(), 1e-13)
        scaled.det().div(a.det()).div(left.det()).div(right.det()).minus(Complex.ONE).abs() < 1e-12
        (scaled.rcond() * scaled.norm(Norm.ONE) * inverse.norm(Norm.ONE)).with { it > 0.999 && it < 5 }

        where:
        [spread, pattern, complex, n] << Units.cases([3, 14])
    }

    def 'a #pattern matrix keeps its eigenvalues and its Lyapunov solution, in #spread units, complex #complex, order #n'() {
        given:
        def (a, c) = [units.regular(pattern, n, complex), units.gaussian(n, n, false)]
        def d = units.diagonal(spread, n)
        def similar = d.times(a).times(reciprocal(d))

        when:
        def e = similar.eig(PLAIN.bounds(true))
        def x = silent { Equations.lyapunov(similar, d.times(c).times(d)) }

        then:
        relativelyClose(e.values(), a.eigvals(), DIGITS)
        relativelyClose(similar.eigvals(), a.eigvals(), DIGITS)
        eigenResidual(similar, e.vectors(), e.values()) <= LIMIT
        pattern != 'dense' || e.errorBounds().norm() < 1e-9
        reciprocal(d).times(x).times(reciprocal(d)).closeTo(Equations.lyapunov(a, c), DIGITS)

        where:
        [spread, pattern, complex, n] << Units.cases([7, 24])
    }

    def '#function keeps every entry of a dense matrix, in #spread units, complex #complex'() {
        given:
        def a = units.regular('dense', 6, complex)
        def d = units.diagonal(spread, 6)

        expect:
        reciprocal(d).times(silent { d.times(a).times(reciprocal(d))."$function"() }).times(d).closeTo(a."$function"(), 1e-11)

        where:
        [function, spread, complex] << [['expm', 'sqrtm', 'logm'], Units.SPREADS, [false, true]].combinations()
    }

    def 'a flow against diffusion has real eigenvalues, though its rows are even with its columns'() {
        given:
        int n = 80
        def a = Matrix.generate(n, n) { i, j -> i == j ? 2d : i == j + 1 ? -1.8d : j == i + 1 ? -0.2d : 0d }
        def expected = Matrix.generate(n, 1) { i, j -> 2 - 1.2d * Math.cos((i + 1) * Math.PI / (n + 1)) }

        when:
        def e = a.eig()

        then:
        relativelyClose(e.values(), expected, 1e-12)
        relativelyClose(a.eigvals(Matrix.identity(n)), expected, 1e-11)
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT
        !relativelyClose(a.eigvals(PLAIN.balance(BalanceMode.NONE)), expected, 1e-3) ||
            !relativelyClose(a.transpose().eigvals(PLAIN.balance(BalanceMode.NONE)), expected, 1e-3)
    }

    def 'a unitary form says when units have cost its values their digits'() {
        given:
        def a = units.gaussian(8, 8, false)
        def d = units.diagonal('rising', 8)

        expect:
        warnings { d.times(a).times(reciprocal(d)).schur() }*.contains('values of schur have lost digits') == [true]
        warnings { d.times(a).qz(d) }*.contains('values of qz have lost digits') == [true]
        warnings { [a.schur(), a.qz(a.transpose()), d.schur(), d.qz(reciprocal(d))] } == []
    }

    def 'expm says when rounding decides its result'() {
        expect:
        warnings { rows([[0, 1], [-1, 0]]).times(1e15d).expm() }*.contains('fewer than four correct digits') == [true]
        warnings { rows([[-1, 1, 0], [-1, 0, 1], [-1, 0, 1]]).times(3001.1d).expm() }.size() == 1
        warnings { [rows([[0, 1], [-1, 0]]).times(1e10d).expm(), Gallery.laplacian(9).times(-1e12d).expm()] } == []
    }

}
