package dev.eigsh.spec.engine.stages

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.productResidual

import dev.eigsh.Matrix
import dev.eigsh.Norm
import spock.lang.Specification

class BidiagonalQrSpec extends Specification {

    def 'one step on #what is a QR step on the Gram matrix, with #shiftName'() {
        given:
        def b = bidiagonal(d, [0.3d, -0.2d, 0.4d, 0.25d * d[3]])
        def shift = shifted ? b.select(3..4 as int[], 3..4 as int[]).svdvals().get(1) : 0d
        def q = b.transpose().times(b).minus(Matrix.identity(5).times(shift * shift)).qr().q()

        when:
        def r = Stages.bidiagonalQr(b, 1)

        then:
        isEquivalent(b, r)
        r.v.abs().closeTo(q.abs(), 1e-10)

        where:
        what              | d                                | shifted
        'an even matrix'  | [1d, 0.8d, -0.9d, 0.7d, 0.6d]    | true
        'a negative head' | [-1d, 0.8d, 0.9d, -0.5d, -0.7d]  | true
        'a graded matrix' | [1d, 0.8d, -0.9d, 0.7d, 0.0005d] | false
        shiftName = shifted ? 'the smaller value of the corner as shift' : 'no shift'
    }

    def 'a zero at place #place of the diagonal is split off by one step'() {
        given:
        def b = bidiagonal((0..4).collect { it == place ? 0d : 1 - it / 10d }, [0.5d] * 4)

        when:
        def r = Stages.bidiagonalQr(b, 1)

        then:
        r.d[4] == 0 && r.e[3] == 0 && isEquivalent(b, r)

        where: 'a zero at the head is turned over to the last place'
        place << (1..4)
    }

    def 'a matrix graded #direction has every value to nearly the last digit, in a few sweeps'() {
        given: 'the largest value of the inverse, which rounding cannot blur, is the reciprocal of the smallest'
        def sizes = exponents.collect { Math.pow(10, -it) }
        def b = bidiagonal(sizes, (0..<5).collect { Math.max(sizes[it], sizes[it + 1]) / 2 })

        when:
        def r = Stages.bidiagonalQr(b)
        def values = r.d*.abs()

        then:
        r.converged && r.sweeps <= 12 && isEquivalent(b, r)
        Math.abs(values.min() * inverse(b).norm(Norm.TWO) - 1) < 20 * EPS
        Math.abs(values.inject(1d) { product, x -> product * x } / sizes.inject(1d) { product, x -> product * x } - 1) < 20 * EPS

        where:
        direction       | exponents
        'downward'      | [0, 5, 10, 15, 20, 25]
        'upward'        | [25, 20, 15, 10, 5, 0]
        'to the middle' | [0, 10, 20, 25, 15, 5]
    }

    private static Matrix bidiagonal(List<Double> d, List<Double> e) {
        Matrix.generate(d.size(), d.size()) { i, j -> i == j ? d[i] : j == i + 1 ? e[i] : 0d }
    }

    /** Each entry is a product of quotients, and so is accurate. */
    private static Matrix inverse(Matrix b) {
        Matrix.generate(b.rows(), b.rows()) { i, j ->
            i > j ? 0d : (i..<j).inject(1 / b.get(j, j)) { product, k -> -product * b.get(k, k + 1) / b.get(k, k) }
        }
    }

    private static boolean isEquivalent(Matrix b, Map r) {
        assert orthogonality(r.u) <= LIMIT && orthogonality(r.v) <= LIMIT
        productResidual(b, r.u, bidiagonal(r.d, r.e).times(r.v.transpose())) <= LIMIT
    }

}
