package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.isUnitarySimilarity
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import java.math.MathContext
import spock.lang.Specification

class TridiagonalStagesSpec extends Specification {

    def "one sweep is the explicit QR step with Wilkinson's shift"() {
        given:
        def t = Kinds.tridiagonal(7, { 1d / (1 + it) }) { 0.3d - 0.04d * it }
        def shift = reals(t.select(5..6 as int[], 5..6 as int[]).eigvals()).min { Math.abs(it - t.get(6, 6)) }
        def q = t.minus(Matrix.identity(7).times(shift)).qr().q()

        when:
        def r = Stages.tridiagonalQr(t, 1)

        then:
        !r.converged && isUnitarySimilarity(t, r.q, r.t)
        r.t.abs().closeTo(q.transpose().times(t).times(q).abs(), 1e-14)
    }

    def 'with #what, each secular root is an offset from its nearer pole that is right to nearly the last digit'() {
        expect:
        verifyEach([0..<poles.size(), [1e-8d, 1d, 1e3d]].combinations()) { item ->
            def (j, rho) = item
            def root = Stages.secularRoot(poles, weights, rho, j)
            def neighbours = poles.drop(j).take(2)
            assert root.origin == neighbours[root.offset > 0 ? 0 : 1]
            assert neighbours.size() == 1 || Math.abs(root.offset) <= (neighbours[1] - neighbours[0]) / 2
            def (below, above) = [-1, 1].collect { root.offset + it * 32 * EPS * Math.abs(root.offset) }
            assert [below, above].collect { secularSign(poles, weights, rho, root.origin, it) } == [-1, 1]
        }

        where:
        what             | poles                                 | weights
        'one pole'       | [0.5d]                                | [0.7d]
        'two poles'      | [-1d, 1d]                             | [0.6d, -0.8d]
        'even poles'     | (0..8).collect { it / 8d }            | (0..8).collect { Math.cos(it) / 2 }
        'close poles'    | [0d, 1d, 1 + 1e-13d, 1 + 3e-13d, 2d]  | [0.4d, 0.5d, 0.3d, 0.5d, 0.5d]
        'graded poles'   | [1e-12d, 1e-9d, 1e-6d, 1e-3d, 1d]     | [1e-6d, 1e-4d, 1e-3d, 0.1d, 0.9d]
        'uneven weights' | [-2d, -1d, 0d, 1d, 2d, 3d]            | [1e-12d, 0.7d, 1e-9d, 1e-14d, 0.7d, 1e-11d]
    }

    def 'a merge by a link of #link joins #halves halves into the eigenpairs of the whole'() {
        given:
        def t = Kinds.tridiagonal(14, diagonal) { it == cut - 1 ? link : off }
        def parts = [0..<cut, cut..<14].collect { it as int[] }
        def torn = t.copy()
        [cut - 1, cut].each { torn.set(it, it, t.get(it, it) - Math.abs(link)) }
        def solved = parts.collect { torn.select(it, it).eig() }
        def vectors = Matrix.zeros(14, 14)
        parts.eachWithIndex { part, k -> vectors.set(part, part, solved[k].vectors()) }

        when:
        def r = Stages.merge(solved.collectMany { reals(it.values()) }, vectors, cut, link)

        then:
        eigenResidual(t, r.vectors, r.values) <= 1 && orthogonality(r.vectors) <= 2

        where:
        [halves, diagonal, off, cut, link] << [[
            ['unrelated', { Math.sin(it * it) }, 0.5d, 5],
            ['mirrored', { Math.abs(it - 6.5d) / 7 }, 0.5d, 7],
            ['nearly mirrored', { Math.abs(it - 6.5d) / 7 + it * 1e-13d }, 0.5d, 7],
            ['nearly diagonal', { it / 14d }, 1e-4d, 8],
            ['clustered', { 1d }, 1e-15d, 6],
            ['very unequal', { Math.cos(it) }, 0.5d, 1],
        ], [0.4d, -0.4d, 1e-12d, 1e-20d]].combinations().collect { [*it[0], it[1]] }
    }

    def 'a merge leaves every pair as it is if the link is negligible beside values of the sign #sign'() {
        given:
        def values = [1e-9d, 0.7d, 0.4d, 1d]*.multiply(sign)
        def vectors = rows([[0.6, 0.8, 0, 0], [-0.8, 0.6, 0, 0], [0, 0, 0.6, 0.8], [0, 0, -0.8, 0.6]])

        expect:
        Stages.merge(values, vectors, 2, EPS / 2) == [values: Matrix.vector(values as double[]), vectors: vectors]

        where:
        sign << [1, -1]
    }

    def 'a merge passes on, bit for bit, a pair whose vector all but vanishes at the cut'() {
        given:
        def vectors = rows([[1, -1e-18, 0, 0], [1e-18, 1, 0, 0], [0, 0, 0.6, 0.8], [0, 0, -0.8, 0.6]])

        when:
        def r = Stages.merge([0.9d, 0.1d, 0.3d, 0.5d], vectors, 2, 0.25d)

        then:
        0.9d in reals(r.values)
        r.vectors.col(reals(r.values).indexOf(0.9d)) == vectors.col(0)
    }

    /** The sign of 1/ρ + Σ z_i² / (d_i - λ), in sixty digits. */
    private static int secularSign(List<Double> poles, List<Double> weights, double rho, double origin, double offset) {
        def digits = new MathContext(60)
        def lambda = new BigDecimal(origin).add(new BigDecimal(offset))
        poles.indices.inject(BigDecimal.ONE.divide(new BigDecimal(rho), digits)) { sum, i ->
            sum.add(new BigDecimal(weights[i]).pow(2).divide(new BigDecimal(poles[i]).subtract(lambda), digits))
        }.signum()
    }

}
