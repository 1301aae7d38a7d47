package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.isUnitarySimilarity

import dev.eigsh.IterationOptions
import dev.eigsh.Matrix
import dev.eigsh.QrVariant
import dev.eigsh.Shift
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

/** Poor shifts or late deflation cost only time, so no residual shows them. The ranges leave about a fifth either way. */
class SweepCountSpec extends Specification {

    def 'the Schur form of a #field matrix of order #n takes #expected steps'() {
        given:
        def h = Kinds.hessenberg(field, n, 1)

        when:
        def r = Stages.schurForm(h)

        then:
        r.converged && r.sweeps in expected
        isSchurForm(r.t) && isUnitarySimilarity(h, r.q, r.t)

        where:
        field     | n   | expected
        'real'    | 50  | 85..125
        'complex' | 50  | 130..195
        'real'    | 200 | 33..49
        'complex' | 120 | 21..31
    }

    def 'aggressive deflation leaves about three shifts for each eigenvalue, where five are needed without it'() {
        when:
        def r = Matrix.randn(200, 200, 1).qrIteration(QrVariant.of(Shift.MULTISHIFT), IterationOptions.defaults().trace(true))

        then:
        r.history().sum { it.shifts().size() } in 480..720
    }

    def '#stage takes #expected sweeps at order 60'() {
        given:
        def g = Matrix.randn(60, 2, 1).div(3d)
        def a = Matrix.generate(60, 60) { i, j -> j - i in offsets ? g.get(Math.min(i, j), Math.abs(j - i)) : 0d }

        when:
        def r = Stages."$stage"(a)

        then:
        r.converged && r.sweeps in expected

        where:
        stage           | offsets | expected
        'tridiagonalQr' | -1..1   | 105..155
        'rootFreeQr'    | -1..1   | 105..155
        'bidiagonalQr'  | 0..1    | 120..175
    }

    def 'a tridiagonal matrix graded upward takes #stage no more sweeps than the same one graded downward'() {
        given:
        def down = Kinds.tridiagonal(20, { Math.pow(0.2d, it) }) { Math.pow(0.2d, it + 0.7d) }
        def up = down.select(19..0 as int[], 19..0 as int[])

        expect:
        Stages."$stage"(up).sweeps == Stages."$stage"(down).sweeps

        where:
        stage << ['tridiagonalQr', 'rootFreeQr']
    }

    def 'QZ takes #expected steps on a #field pencil of order 40, with many shifts in each if it is real'() {
        when:
        def r = Stages.qz(Kinds.gaussian(field, 40, 40, 1).div(8d), Kinds.gaussian(field, 40, 40, 2).div(8d))

        then:
        r.converged && r.sweeps in expected

        where:
        field     | expected
        'real'    | 24..36
        'complex' | 88..132
    }

}
