package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.pencilError
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Units.congruent
import static dev.eigsh.spec.engine.support.Units.finite
import static dev.eigsh.spec.engine.support.Units.relativelyClose
import static dev.eigsh.spec.engine.support.Units.silent
import static dev.eigsh.spec.engine.support.Units.warnings

import dev.eigsh.BalanceMode
import dev.eigsh.Complex
import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.spec.engine.support.Units
import spock.lang.Specification

/** Which of a pencil's values are infinite, which undetermined, and how far to trust the rest. */
class InfiniteValuesSpec extends Specification {

    private static final EigOptions PLAIN = EigOptions.defaults()

    private final Random random = new Random(4)

    def 'the system pencil in #form form has exactly the zeros of its transfer function, at rates of #rate'() {
        expect:
        verifyEach([2..6, 0..5].combinations().findAll { n, m -> m < n }) {
            def (n, m) = it
            def roots = (1..12).collect { k -> rate.multiply(-k) }.shuffled(random)
            def (poles, zeros) = [roots.take(n), roots.drop(n).take(m)]
            def a = system(form, poles, zeros)
            def b = Matrix.generate(n + 1, n + 1) { i, j -> i == j && i < n ? 1d : 0d }
            def e = silent { a.eig(b) }
            assert [e.values(), a.eigvals(b)].every { v -> relativelyClose(finite(v), Matrix.vector(zeros as double[]), 1e-7) }
            assert pencilError(a, b, e.vectors(), e.alpha(), e.beta()) <= LIMIT
        }

        where:
        [form, rate] << [['phase-variable', 'observer', 'controller', 'modal'], [1d, 1e3d]].combinations()
    }

    def 'a chain of infinite values stays infinite behind a rotation, in eig and in qz'() {
        given:
        def chain = Matrix.generate(6, 6) { i, j -> (i < 2 ? j == i : j == i + 1) ? 1d : 0d }
        def (a, b) = [Matrix.diagonal(Matrix.vector(2, 3, 1, 1, 1, 1)), chain].collect { Kinds.hidden(it, 1) }

        expect:
        [a.eigvals(b), a.qz(b).values()].every { sameValues(finite(it), [2, 3], 1e-12) }
    }

    def 'a value that only magnified rounding keeps finite gets a warning'() {
        given:
        def poles = (0..<7).collect { -1 - it / 9d }
        def b = Matrix.generate(8, 8) { i, j -> i == j && i < 7 ? 1d : 0d }
        def values = null

        when:
        def heard = warnings { values = system('modal', poles, []).eigvals(b, PLAIN.balance(BalanceMode.PERMUTE)) }

        then:
        finite(values).rows() > 0
        heard*.contains('may really be infinite') == [true]
    }

    def 'a companion matrix against I has the roots that it has alone'() {
        given:
        def a = Gallery.companion(Matrix.vector(1, 2e5d, 2e10d, 1e15d))
        def pair = new Complex(-5e4d, 5e4d * Math.sqrt(3))

        expect:
        sameValues(a.eigvals(Matrix.identity(3)), [-1e5d, pair, pair.conj()], 1e-9)
    }

    def 'an equation in small units does not make a pencil singular, with balance #mode'() {
        expect:
        sameValues(silent { a.eigvals(b, PLAIN.balance(mode)) }, [3, 5], 1e-14)

        where:
        mode                | a                                     | b
        BalanceMode.PERMUTE | rows([[3, 7], [0, 5e-20d]])           | rows([[1, 0], [0, 1e-20d]])
        BalanceMode.SCALE   | rows([[4, 1], [1e-20d, 4e-20d]])      | rows([[1, 0], [0, 1e-20d]])
        BalanceMode.BOTH    | rows([[4, 1e-200d], [1e100d, 4e-100d]]) | rows([[1, 0], [0, 1e-100d]])
    }

    def 'without balancing, such a pencil is judged as it is given, and says so'() {
        expect:
        warnings { rows([[3, 7], [0, 5e-20d]]).eigvals(rows([[1, 0], [0, 1e-20d]]), PLAIN.balance(BalanceMode.NONE)) }
            *.startsWith('The pencil is singular') == [true]
    }

    def 'a pencil that is singular behind any equivalence says so'() {
        expect:
        verifyEach(2..12) { n ->
            def common = Matrix.randn(n, n - 1, n).times(Matrix.randn(n - 1, n, n + 1))
            def (a, b) = [1, 2].collect { Matrix.randn(n, n, 20 * it + n) }
            assert warnings { [a.times(common).eigvals(b.times(common)), common.times(a).eigvals(common.times(b))] }.size() == 2
        }
    }

    def 'a named method that gives way to QZ says so'() {
        given:
        def b = Gallery.spectrum(Matrix.generate(30, 1) { i, j -> Math.pow(1e9d, -i / 29d) }, 2)
        def a = Kinds.symmetric('gaussian', 30, 1)

        expect:
        warnings { a.eigvals(b, PLAIN.method(EigMethod.MRRR)) }*.startsWith("QZ ran in place of method: 'mrrr'") == [true]
        warnings { [a.eigvals(b), a.eigvals(Matrix.identity(30), PLAIN.method(EigMethod.MRRR))] } == []
    }

    def 'error bounds hold for whole-number values, defective #defective, and are tight when they are not'() {
        expect:
        verifyEach(1..8) { seed ->
            def (left, right) = [seed, seed + 50].collect { Matrix.randn(6, 6, it).map { x -> Math.rint(3 * x) } }
            def jordan = Matrix.generate(6, 6) { i, j -> defective ? (i == j ? 2d : j == i + 1 ? 1d : 0d) : i == j ? i : 0d }
            def e = left.times(jordan).times(right).eig(left.times(right), PLAIN.bounds(true))
            def errors = entries(e.values()).collect { it.minus(Complex.of(Math.rint(it.re()))).abs() }
            assert (0..<6).every { errors[it] <= e.errorBounds().get(it) }
            assert defective || e.errorBounds().norm() < 1e-8
        }

        where:
        defective << [false, true]
    }

    def 'against 2 I, the condition numbers are half those of the matrix alone'() {
        given:
        def a = Gallery.frank(7)
        def options = PLAIN.bounds(true)

        expect:
        relativelyClose(a.eig(Matrix.identity(7).times(2d), options).conditionNumbers(),
            a.eig(options).conditionNumbers().div(2d), 1e-8)
    }

    def 'bounds stay tight in any units, and are infinite for an infinite value'() {
        given:
        def units = new Units(1)
        def d = units.diagonal('rising', 5)
        def (a, b) = [0, 1].collect { units.definite('dense', 5, false) }
        def options = PLAIN.bounds(true)

        expect:
        congruent(d, a).eig(congruent(d, b), options).errorBounds().norm() < 1e-12
        d.times(a).eig(d.times(b), options).errorBounds().norm() < 1e-12
        Matrix.identity(2).eig(rows([[1, 1], [0, 0]]), options).errorBounds().with { get(0) < 1e-13 && get(1).infinite }
    }

    /** [[A, b], [c, 0]] of the transfer function with these poles and zeros. */
    private static Matrix system(String form, List<Double> poles, List<Double> zeros) {
        int n = poles.size()
        def (denominator, numerator) = [poles, zeros].collect { ascendingCoefficients(it) }
        def phase = Matrix.generate(n + 1, n + 1) { i, j ->
            i == n ? numerator[j] ?: 0d : i == n - 1 && j < n ? -denominator[j] : j == i + 1 ? 1d : 0d
        }
        int[] reversed = (n - 1..0).toList() + n
        def residue = { int k -> product(zeros, poles[k]) / product(poles - poles[k], poles[k]) }
        switch (form) {
            case 'observer' -> phase.transpose()
            case 'controller' -> phase.select(reversed, reversed)
            case 'modal' -> Matrix.generate(n + 1, n + 1) { i, j ->
                i == n ? (j == n ? 0d : residue(j)) : j == n ? 1d : i == j ? poles[i] : 0d
            }
            default -> phase
        }
    }

    private static double product(List<Double> roots, double at) {
        roots.inject(1d) { total, root -> total * (at - root) }
    }

    private static List<Double> ascendingCoefficients(List<Double> roots) {
        roots.inject([1d]) { c, root -> [[0d] + c, c + [0d]].transpose().collect { higher, same -> higher - root * same } }
    }

}
