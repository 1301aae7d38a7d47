package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.isUnitarySimilarity
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

/** One implicit QR sweep. A unitary similarity to Hessenberg form is fixed, up to phases, by its first column. */
class SweepSpec extends Specification {

    private static final List<Complex> PAIR = [new Complex(0.3d, 0.4d), new Complex(0.3d, -0.4d)]
    private static final List<Complex> TWO_REAL = [Complex.of(-0.7d), Complex.of(0.2d)]
    private static final List<Complex> UNRELATED = [new Complex(0.1d, 0.9d), new Complex(-0.5d, 0.2d)]

    def 'one #field sweep by #stage, with the shifts #shifts, is the QR step of their polynomial on the active block'() {
        expect:
        verifyEach([0..29, 0..16, 7..29, 5..21, 11..13, 11..14]) { active ->
            def h = Kinds.hessenberg(field, 30, 1, [active.from, active.to + 1])
            def r = Stages."$stage"(h, stage == 'singleShiftSweep' ? shifts[0] : shifts, active)
            def outside = ((0..<30) - active) as int[]
            assert zeroBelow(r.t, 1) && isUnitarySimilarity(h, r.q, r.t)
            assert r.q.select(outside, outside) == Matrix.identity(outside.length)
            assert distanceFromLine(r.q.col(active.from), polynomialColumn(h, shifts, active.from)) < 1e-13
        }

        where:
        stage              | field     | shifts
        'singleShiftSweep' | 'real'    | TWO_REAL.take(1)
        'singleShiftSweep' | 'complex' | PAIR.take(1)
        'doubleShiftSweep' | 'real'    | PAIR
        'doubleShiftSweep' | 'real'    | TWO_REAL
        'multishiftSweep'  | 'real'    | PAIR
        'multishiftSweep'  | 'real'    | PAIR + TWO_REAL
        'multishiftSweep'  | 'real'    | TWO_REAL + PAIR + PAIR
        'multishiftSweep'  | 'complex' | UNRELATED
        'multishiftSweep'  | 'complex' | UNRELATED + TWO_REAL + PAIR
    }

    def 'a sweep whose shifts are eigenvalues splits them off at the bottom'() {
        given:
        def h = Kinds.hessenberg('real', 8, 2)
        def value = entries(h.eigvals()).find { it.im() > 0 }

        when:
        def t = Stages.doubleShiftSweep(h, [value, value.conj()], 0..7).t

        then:
        Math.abs(t.get(6, 5)) < 1e-12
        sameValues(t.select(6..7 as int[], 6..7 as int[]).eigvals(), [value, value.conj()], 1e-12)
    }

    def 'a sweep starts below two subdiagonal entries of #size only if that is harmless'() {
        given:
        def h = Kinds.hessenberg('real', 10, 3)
        [4, 5].each { h.set(it, it - 1, size) }

        when:
        def r = Stages.doubleShiftSweep(h, PAIR, 0..9)

        then:
        zeroBelow(r.t, 1) && isUnitarySimilarity(h, r.q, r.t)
        (r.q.col(0) == Matrix.identity(10).col(0)) == startsBelow

        where:
        size   | startsBelow
        1e-10d | true
        1e-6d  | false
    }

    def 'the trailing shifts of a #field matrix are the eigenvalues of its corner, the one nearer the last entry second'() {
        expect:
        verifyEach([1..12, [1d, 1e-200d]].combinations()) { item ->
            def corner = Kinds.gaussian(field, 2, 2, item[0])
            def shifts = Stages.trailingShifts(corner.times(item[1]))*.div(item[1])
            def distances = shifts.collect { it.minus(corner.getComplex(1, 1)).abs() }
            assert sameValues(corner.eigvals(), shifts, 1e-14) && distances[1] <= distances[0]
        }

        where:
        field << ['real', 'complex']
    }

    private static Matrix polynomialColumn(Matrix h, List<Complex> shifts, int from) {
        def below = Matrix.diagonal(Matrix.generate(h.rows(), 1) { i, j -> i >= from ? 1d : 0d })
        shifts.inject(Matrix.identity(h.rows()).col(from)) { x, shift -> below.times(h.times(x).minus(x.times(shift))) }
    }

    private static double distanceFromLine(Matrix unit, Matrix x) {
        x.minus(unit.times(unit.adjoint().times(x))).norm() / x.norm()
    }

}
