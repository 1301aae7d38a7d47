package dev.eigsh.spec.engine

import static dev.eigsh.dsl.Eigsh.*
import static dev.eigsh.spec.engine.sparse.Sparse.warnings

import dev.eigsh.Eigen
import dev.eigsh.InvalidOptionException
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Exact
import java.math.MathContext
import spock.lang.Specification

/** refine: true, against references that are exact or have a hundred digits. */
class RefinementSpec extends Specification {

    static final double EPS = Math.ulp(1d)

    def 'the values of #name are within 4 ulps, and their bounds say so'() {
        when:
        Eigen e = a.eig(refine: true, bounds: true, left: true)
        Matrix errors = abs(e.values - exact)

        then:
        e.refined.every()
        (0..<a.rows).every { errors[it] <= 4 * EPS * abs(exact[it]) && errors[it] <= e.errorBounds[it] }
        (0..<a.rows).every { e.errorBounds[it] <= 4 * EPS * abs(exact[it]) + 1e-38 * a.norm() }
        e.residual < 4 * EPS && e.vectors.rank() == a.rows
        (e.left.H * a - diag(e.values) * e.left.H).norm() < 8 * EPS * a.norm()
        !a.symmetric || (e.vectors.H * e.vectors).closeTo(eye(a.rows), 1e-14)
        a.eigvals(refine: true) == e.values

        where:
        [name, a, exact] << references()
    }

    static List<List> references() {
        [
            ['Hilbert 12', gallery('hilbert', 12)],
            ['Wilkinson 21', gallery('wilkinson', 21)],
            ['clusters', randn(10, 10, seed: 1).qr().Q.with {
                it.times(diag([1] * 4 + [2] * 4 + [1e-15, 2e-15])).times(it.T) }.with {
                it + it.T }],
            ['a Hermitian matrix', (randn(8, 8, seed: 1) + 1.i * randn(8, 8, seed: 2)).with { it + it.H }],
        ].collect { it << Exact.eigenvalues(it[1]) } + [
            ['a matrix of ones', ones(7, 7), vector([0] * 6 + [7])],
            ['a sensitive integer matrix', similar(diag(1..9), 40), vector(1..9)],
            ['the same times 2^-900', similar(diag(1..9), 40) * 2d**-900, vector(1..9) * 2d**-900],
            ['the same times 2^900', similar(diag(1..9), 40) * 2d**900, vector(1..9) * 2d**900],
            ['repeated values', similar(diag([0, 0, 2, 2, 2, 5]), 12), vector([0, 0, 2, 2, 2, 5])],
            ['conjugate pairs', similar(blockDiag(matrix('1 2; -2 1'), matrix('3 1; -1 3'), 7), 30),
                vector([1 - 2.i, 1 + 2.i, 3 - 1.i, 3 + 1.i, 7])],
            ['a complex matrix', similar(diag([1 + 1.i, 2, 3 - 5.i, 4]), 25), vector([1 + 1.i, 2, 3 - 5.i, 4])],
        ]
    }

    def 'the polynomial of Frank 12 changes sign within 4 ulps of each refined value, and not of each plain one'() {
        given:
        Matrix a = gallery('frank', 12)
        Closure<Boolean> isRoot = { double x -> determinantSign(a, x * (1 - 4 * EPS)) != determinantSign(a, x * (1 + 4 * EPS)) }

        expect:
        a.eigvals(refine: true).toList().toUnique().count(isRoot) == 12
        a.eigvals().toList().count(isRoot) < 8
    }

    def 'the vectors are refined too'() {
        given:
        Matrix x = unimodular(9, 40)
        Closure<Double> error = { Eigen e ->
            (0..<9).collect { (abs(e.vectors.col(it)) - abs(x.col(it)) / x.col(it).norm()).norm() }.max()
        }

        expect:
        error(similar(diag(1..9), 40).eig(refine: true)) < 4 * EPS
        error(similar(diag(1..9), 40).eig()) > 100 * EPS
    }

    def 'defective values are marked and no worse, and their neighbours are refined'() {
        given:
        Matrix a = similar(blockDiag(gallery('jordan', 3), diag([5, 7])), mixing)
        Eigen e = null

        when:
        List<String> heard = warnings { e = a.eig(refine: true, bounds: true) }

        then:
        e.refined == [false, false, false, true, true]
        e.values[3..4].closeTo(vector([5, 7]), EPS) && e.values[0..2].closeTo(a.eigvals()[0..2], 0)
        (0..2).every { abs(e.values[it] - 1) <= e.errorBounds[it] }
        heard.size() == 1 && heard[0].startsWith('3 of the 5 values could not be refined')

        where:
        mixing << [0, 15]
    }

    def 'beside a defective value, every other value of a large matrix is refined'() {
        given:
        int n = 450
        Matrix a = blockDiag(gallery('jordan', 3), similar(diag(4..n), 40))

        when:
        Eigen e = quietly { a.eig(refine: true) }

        then:
        e.refined == [false] * 3 + [true] * (n - 3)
        e.values[3..-1] == vector(4..n)
    }

    def 'a tiny value of a graded matrix, which was right, stays'() {
        given:
        Matrix a = diag([1, 1e-20, 1e-40]).with { it.times(eye(3) + ones(3, 3) / 8).times(it) }

        expect:
        abs(quietly { a.eigvals(refine: true) }[0] / Exact.eigenvalues(a)[0] - 1) < 1e-14
    }

    def 'it goes with sort and a selection, and not with a pencil'() {
        given:
        Matrix a = gallery('hilbert', 12)

        when:
        a.eig(eye(12), refine: true)

        then:
        thrown(InvalidOptionException)
        a.eigvals(refine: true, index: 0..1, sort: 'descending') == a.eigvals(refine: true)[1..0]
        a.eig().refined == [false] * 12
    }

    def "Wilkinson's polynomial, as it is stored, changes sign within 4 ulps of each root"() {
        given:
        List<Double> c = (1..20).inject([1G]) { p, k ->
            (p + [0G]).indexed().collect { i, x -> x - (i ? k * p[i - 1] : 0G) } }*.doubleValue()
        Closure<Integer> sign = { double x -> c.inject(0.0G) { sum, term -> sum * exactly(x) + exactly(term) }.signum() }

        expect:
        roots(c, refine: true).toList().toUnique().count { sign(it * (1 - 4 * EPS)) != sign(it * (1 + 4 * EPS)) } == 20
    }

    def 'the roots of #coefficients are exact to rounding'() {
        expect:
        roots(coefficients, refine: true).closeTo(vector(expected), 4 * EPS)

        where:
        coefficients       | expected
        [1, -3, 3, -1]     | [1, 1, 1]
        [0, 1, 0, 4, 0]    | [-2.i, 0, 2.i]
        [1, -2.i, -1]      | [1.i, 1.i]
    }

    /** A product of integer shears, so that its inverse is exact too. */
    private static Matrix unimodular(int n, int shears, int direction = 1) {
        Random random = new Random(5)
        (0..<shears).inject(eye(n)) { Matrix x, k ->
            int i = random.nextInt(n)
            Matrix shear = eye(n).tap { it[i, (i + 1 + random.nextInt(n - 1)) % n] = direction * (random.nextBoolean() ? 2 : -1) }
            direction > 0 ? x * shear : shear * x
        }
    }

    private static Matrix similar(Matrix a, int shears) {
        unimodular(a.rows, shears) * a * unimodular(a.rows, shears, -1)
    }

    @SuppressWarnings('BigDecimalInstantiation') // all the digits of the double are meant
    private static BigDecimal exactly(double x) {
        new BigDecimal(x)
    }

    /** Of det(A - x I) for a Hessenberg A, by elimination. */
    private static int determinantSign(Matrix a, double x) {
        MathContext digits = new MathContext(100)
        List<List<BigDecimal>> rows = a.toArray().collect { row -> row.collect { exactly(it) } }
        (0..<a.rows).each { rows[it][it] -= exactly(x) }
        (1..<a.rows).each { int i ->
            BigDecimal factor = rows[i][i - 1].divide(rows[i - 1][i - 1], digits)
            rows[i] = (0..<a.rows).collect { rows[i][it].subtract(factor * rows[i - 1][it], digits) }
        }
        (0..<a.rows).count { rows[it][it] < 0 } % 2 == 0 ? 1 : -1
    }
}
