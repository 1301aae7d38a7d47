package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.isUnitarySimilarity
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

class DeflationSpec extends Specification {

    def 'the deflation test finds its last block at row #start given #what'() {
        given:
        def h = rows(entries)

        when:
        def r = Stages.deflationTest(h, stalled)

        then:
        r.start == start
        h.minus(r.t).norm() == (start ? Math.abs(h.get(start, start - 1)) : 0d)

        where:
        what                                 | entries                                       | stalled | start
        'an entry below rounding'            | [[1, 1], [EPS / 4, 0.5]]                      | 0       | 1
        'an entry just above rounding'       | [[1, 0], [4 * EPS, 0.5]]                      | 0       | 0
        'two negligible entries'             | [[1, 1, 1], [1e-20, 2, 1], [0, 1e-20, 3]]     | 0       | 2
        'an entry that sets a tiny value'    | [[1, 1], [1e-20, 1e-20]]                      | 0       | 0
        'the same after a long stall'        | [[1, 1], [1e-20, 1e-20]]                      | 100     | 1
        'a large entry after a long stall'   | [[1, 1], [4 * EPS, 1e-20]]                    | 100     | 0
        'an entry that parts equal values'   | [[1, 1], [1e-20, 1]]                          | 0       | 0
        'a small block at its own scale'     | [[1, 1, 1], [0, 1e-30, 0], [0, 1e-40, 2e-30]] | 0       | 1
        'a zero diagonal and a large link'   | [[0, 1, 1], [1, 0, 0], [0, 1e-20, 0]]         | 0       | 2
        'a zero diagonal above a large link' | [[0, 0, 1], [1e-20, 0, 1], [0, 1, 0]]         | 0       | 1
    }

    def 'a #field window linked by #link deflates the values whose spike is negligible, and no others'() {
        given: 'a Hermitian window, whose spike is the link times the first row of its eigenvectors'
        def real = Kinds.tridiagonal(20, { 1 + it / 20d }) { it == 7 ? link : 0.02d }
        def h = field == 'complex' ? Kinds.withPhases(real, 1) : real
        def window = real.select(8..19 as int[], 8..19 as int[]).eig()
        def spikes = (0..<12).collect { link * Math.abs(window.vectors().get(0, it)) / (EPS * window.values().get(it)) }

        when:
        def r = Stages.deflationWindow(h, 8)

        then:
        r.deflated >= spikes.count { it < 0.5 } && r.deflated <= spikes.count { it < 2 }
        r.deflated in 1..11
        isDeflated(h, r)
        sameValues(r.shifts, reals(window.values()).take(12 - r.deflated), 1e-14)

        where:
        [field, link] << [['real', 'complex'], [1e-6d, 1e-10d, 1e-14d]].combinations()
    }

    def 'a spike of #spike eps beside #what of size 1 deflates #deflated rows'() {
        given:
        def h = rows(entries)
        h.set(1, 0, spike * EPS)

        expect:
        Stages.deflationWindow(h, 1).deflated == deflated

        where:
        what                | entries                               | spike | deflated
        'a real value'      | [[3, 1], [0, 1]]                      | 0.75d | 1
        'a real value'      | [[3, 1], [0, 1]]                      | 1.5d  | 0
        'an imaginary pair' | [[3, 1, 1], [0, 0, -4], [0, 0.25, 0]] | 0.75d | 2
        'an imaginary pair' | [[3, 1, 1], [0, 0, -4], [0, 0.25, 0]] | 1.5d  | 0
    }

    def 'a window deflates complex pairs though no subdiagonal entry is small'() {
        given:
        def h = Matrix.generate(24, 24) { i, j ->
            i == j ? 1d + i.intdiv(2) : j == i + 1 && i % 2 == 0 ? -1d : i == j + 1 ? (i % 2 ? 1d : 1e-3d) : j > i ? 0.1d : 0d
        }

        when:
        def r = Stages.deflationWindow(h, 4)

        then: 'each pair further down has a spike smaller by a factor of a thousand or more'
        Stages.deflationTest(h, 0).start == 0
        r.deflated in [10, 12, 14]
        isDeflated(h, r)
    }

    def 'a #field window in which nothing has converged changes nothing, and gives its eigenvalues as shifts'() {
        given:
        def h = Kinds.hessenberg(field, 16, 1)

        when:
        def r = Stages.deflationWindow(h, 9)

        then:
        r.deflated == 0 && r.t == h
        sameValues(r.shifts, entries(h.select(9..15 as int[], 9..15 as int[]).eigvals()), 1e-13)

        where:
        field << ['real', 'complex']
    }

    def 'a #field window with nothing to its left deflates whole'() {
        given:
        def h = Kinds.hessenberg(field, 16, 1, [first])

        when:
        def r = Stages.deflationWindow(h, first)

        then:
        r.deflated == 16 - first && isDeflated(h, r)

        where:
        [field, first] << [['real', 'complex'], [0, 6]].combinations()
    }

    private static boolean isDeflated(Matrix h, Map r) {
        int end = h.rows() - r.deflated
        int[] done = end..<h.rows()
        assert zeroBelow(r.t, 1) && isUnitarySimilarity(h, r.q, r.t)
        assert end == 0 || r.t.getComplex(end, end - 1).abs() == 0
        isSchurForm(r.t.select(done, done))
    }

}
