package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class QzIterationSpec extends Specification {

    def 'a #field pencil stays equivalent and Hessenberg-triangular through #sweeps sweeps'() {
        given:
        def (a, b) = [1, 2].collect { Kinds.gaussian(field, 9, 9, it).div(3d) }

        when:
        def r = Stages.qz(a, b, sweeps)

        then:
        !r.converged && isEquivalent(a, b, r)

        where:
        [field, sweeps] << [['real', 'complex'], [0, 1, 5]].combinations()
    }

    def 'one sweep on a #field pencil is a QR step on S over T, shifted from the corner of the pencil'() {
        expect:
        verifyEach(1..6) { seed ->
            def (a, b) = [seed, seed + 10].collect { Kinds.gaussian(field, 6, 6, it).div(3d) }
            def (before, after) = [0, 1].collect { Stages.qz(a, b, it) }
            def (s, t) = [before.s, before.t]*.select(4..5 as int[], 4..5 as int[])
            def shift = Stages.trailingShifts(s.times(t.inv()))[1]
            def shifts = field == 'real' && shift.im() != 0 ? [shift, shift.conj()] : [shift]
            def quotient = a.times(b.inv())
            def x = shifts.inject(before.q.col(0)) { y, mu -> quotient.times(y).minus(y.times(mu)) }
            assert Math.abs(after.q.col(0).adjoint().times(x).norm() / x.norm() - 1) < 1e-12
        }

        where:
        field << ['real', 'complex']
    }

    def 'a whole run on a #field pencil leaves a block only for a complex pair of a real one'() {
        given:
        def (a, b) = [3, 4].collect { Kinds.gaussian(field, 16, 16, it).div(4d) }
        def pairs = field == 'real' ? entries(b.solve(a).eigvals()).count { it.im() > 0 } : 0

        when:
        def r = Stages.qz(a, b)

        then:
        r.converged && isEquivalent(a, b, r)
        entries(r.s.diag(-1)).count { it.abs() != 0 } == pairs
        entries(r.t.diag()).every { it.re() > 0 && it.im() == 0 }

        where:
        field << ['real', 'complex']
    }

    def 'a zero at place #place of the diagonal of T is chased to the end without a sweep'() {
        given:
        def a = Kinds.hessenberg('real', 6, 1)
        def b = Kinds.hessenberg('real', 6, 2, 1..5)
        b.set(place, place, 0d)

        when:
        def r = Stages.qz(a, b, 0)

        then:
        r.t.get(5, 5) == 0 && r.s.get(5, 4) == 0 && isEquivalent(a, b, r)

        where:
        place << (0..5)
    }

    private static boolean isEquivalent(Matrix a, Matrix b, Map r) {
        assert zeroBelow(r.s, 1) && zeroBelow(r.t, 0) && orthogonality(r.q) <= LIMIT && orthogonality(r.z) <= LIMIT
        [[a, r.s], [b, r.t]].every { given, form -> productResidual(given, r.q, form.times(r.z.adjoint())) <= LIMIT }
    }

}
