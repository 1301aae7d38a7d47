package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.isUnitarySimilarity
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import spock.lang.Specification

/** The 1×1 and 2×2 blocks of a Schur form: their standard form, and their exchange. */
class DiagonalBlockSpec extends Specification {

    def 'every real block of small whole numbers, times #scale, is rotated to standard form with its surroundings'() {
        expect:
        verifyEach([[-1, 0, 2], [-3, 0, 1], [-1, 0, 2], [-1, 0, 1, 2]].combinations()) { item ->
            def (a, b, c, d) = item
            def h = rows([[1, 2, 3, 4], [0, a, b, 5], [0, c, d, 6], [0, 0, 0, 7]]).times(scale)
            def r = Stages.standardize(h, 1)
            def discriminant = (a - d)**2 + 4 * b * c
            assert isSchurForm(r.t) && isUnitarySimilarity(h, r.q, r.t)
            assert discriminant == 0 || (r.t.get(2, 1) != 0) == (discriminant < 0)
        }

        where:
        scale << [1d, 1e-200d]
    }

    def 'a complex block is made triangular'() {
        expect:
        verifyEach(1..10) { seed ->
            def h = Kinds.hessenberg('complex', 4, seed, [1, 3])
            def r = Stages.standardize(h, 1)
            assert zeroBelow(r.t, 0) && isUnitarySimilarity(h, r.q, r.t)
        }
    }

    def 'a block in standard form is left as it is'() {
        expect:
        Stages.standardize(rows(block), 0) == [t: rows(block), q: Matrix.identity(2)]

        where:
        block << [[[1, 2], [0, 3]], [[1, 2], [-3, 1]], [[0, -1e-200], [1e-200, 0]]]
    }

    def 'the small eigenvalue of a graded block keeps its digits'() {
        when:
        def t = Stages.standardize(rows([[1, b], [c, 3e-40]]), 0).t

        then:
        t.get(0, 0) == 1 && Math.abs(t.get(1, 1) / 2e-40 - 1) < 4 * EPS

        where:
        [b, c] << [[1e-20, 1e-20], [1, 1e-40], [1e-40, 1]]
    }

    def 'a swap exchanges a block of order #upper with one of order #lower, and leaves the others where they are'() {
        expect:
        verifyEach(1..5) { seed ->
            def t = schurForm([1, upper, lower, 2], seed)
            def r = Stages.moveBlockUp(t, 1 + upper, 1)
            def before = reals(t.diag())
            assert r.moved && isSchurForm(r.t) && isUnitarySimilarity(t, r.q, r.t)
            assert r.t.diag().closeTo(Matrix.vector([0d, *[2d] * lower, *[1d] * upper, *before[-2..-1]] as double[]), 1e-14)
        }

        where:
        [upper, lower] << [[1, 2], [1, 2]].combinations()
    }

    def 'a swap in a complex form exchanges the two values exactly'() {
        given:
        def t = Kinds.hessenberg('complex', 5, 1, 1..4)

        when:
        def r = Stages.moveBlockUp(t, 3, 1)

        then:
        r.moved && zeroBelow(r.t, 0) && isUnitarySimilarity(t, r.q, r.t)
        entries(r.t.diag()) == entries(t.diag())[0, 3, 1, 2, 4]
    }

    def 'a pair that rounding may turn into two real values still arrives whole'() {
        expect:
        verifyEach(1..20) { seed ->
            def t = schurForm([1, 1, 2, 1, 2], seed)
            t.set(6, 5, -1e-19d)
            def r = Stages.moveBlockUp(t, 5, 0)
            assert r.moved && isSchurForm(r.t) && isUnitarySimilarity(t, r.q, r.t)
            assert r.t.diag().closeTo(Matrix.vector(4, 4, 0, 1, 2, 2, 3), 1e-6)
        }
    }

    def 'a swap of close and far from normal pairs is accurate, or is refused and changes nothing'() {
        when:
        def outcomes = [[1e2d, 1e4d, 1e6d], [1e-3d, 1e-6d, 1e-9d], 1..6].combinations().collect { skew, gap, seed ->
            def t = schurForm([2, 2], seed)
            [0, 2].each { k ->
                t.set([k, k + 1] as int[], [k, k + 1] as int[], rows([[1 + k * gap, skew], [-1 / skew, 1 + k * gap]]))
            }
            [given: t] + Stages.moveBlockUp(t, 2, 0)
        }

        then:
        outcomes.every { it.moved ? isSchurForm(it.t) && isUnitarySimilarity(it.given, it.q, it.t) : it.t == it.given }
        outcomes*.moved as Set == [true, false] as Set
    }

    /** Block k has the real part k. */
    private static Matrix schurForm(List<Integer> orders, long seed) {
        def owner = orders.withIndex().collectMany { order, k -> [k] * order }
        def g = Matrix.randn(owner.size(), owner.size(), seed)
        Matrix.generate(owner.size(), owner.size()) { i, j ->
            double inBlock = i == j ? owner[i] : (j - i) * (0.5d + Math.abs(g.get(i, j)))
            owner[i] == owner[j] ? inBlock : i < j ? g.get(i, j) : 0d
        }
    }

}
