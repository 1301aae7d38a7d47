package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.sameValues
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.Gallery
import dev.eigsh.IterationOptions
import dev.eigsh.JacobiOrder
import dev.eigsh.Matrix
import dev.eigsh.QrVariant
import dev.eigsh.Shift
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.spec.engine.support.Variants
import spock.lang.Specification

/** The worked examples and identities of the literature. Signs off the diagonal depend on convention. */
class TextbookSpec extends Specification {

    private static final IterationOptions PLAIN = IterationOptions.defaults()
    private static final IterationOptions TRACED = PLAIN.trace(true)
    private static final Matrix THREE = rows([[2, 1, 0], [1, 3, 1], [0, 1, 4]])
    private static final Matrix SKEWED = rows([[1, 5, 0], [0, 3, 5], [0, 0, 9]])
    private static final Matrix EXCHANGE = rows([[0, 1], [1, 0]])

    def 'step #steps with shift #shift gives the known figures, in each form of the step'() {
        expect:
        verifyEach(Variants.QR.findAll { it.shift() == shift }) { variant ->
            assert shows(THREE.qrIteration(variant, PLAIN.steps(steps)).t(), diagonal, subdiagonal)
        }

        where:
        shift          | steps | diagonal                 | subdiagonal
        Shift.NONE     | 1     | [3, 3, 3]                | [1.0954, 1.3416]
        Shift.NONE     | 2     | [3.7059, 3.5214, 1.7727] | [0.9558, 0.9738]
        Shift.NONE     | 6     | [4.6792, 3.0524, 1.2684] | [0.2979, 0.0274]
        Shift.NONE     | 9     | [4.7285, 3.0035, 1.2680] | [0.0781, 0.0020]
        Shift.RAYLEIGH | 1     | [1.4000, 3.2667, 4.3333] | [0.4899, 0.7454]
        Shift.RAYLEIGH | 2     | [1.2915, 3.0202, 4.6884] | [0.2017, 0.2724]
        Shift.RAYLEIGH | 3     | [1.2737, 2.9943, 4.7320] | [0.0993, 0.0072]
        Shift.RAYLEIGH | 4     | [1.2694, 2.9986, 4.7321] | [0.0498, 0]
    }

    def 'with the fixed shift #mu each subdiagonal entry shrinks by the ratio of distances to its eigenvalues'() {
        given:
        def distances = [3 + Math.sqrt(3), 3, 3 - Math.sqrt(3)].collect { Math.abs(it - mu) }
        def (before, after) = THREE.qrIteration(QrVariant.of(Shift.fixed(mu)), TRACED.steps(16)).history()[-2..-1]*.t()*.get()

        expect:
        (1..2).every {
            Math.abs(Math.abs(after.get(it, it - 1) / before.get(it, it - 1)) - distances[it] / distances[it - 1]) < 1e-3
        }

        where:
        mu << [0d, 0.8d, -1d]
    }

    def 'shift #shift never moves the exchange matrix, and the error says what to try'() {
        when:
        EXCHANGE.qrIteration(shift)

        then:
        def error = thrown(ConvergenceException)
        error.message.contains('wilkinson')
        error.partial().t().abs() == EXCHANGE

        where:
        shift << [Shift.NONE, Shift.RAYLEIGH]
    }

    def "Wilkinson's shift solves the exchange matrix at once"() {
        expect:
        EXCHANGE.qrIteration(Shift.WILKINSON).iterations() == 1
        sameValues(EXCHANGE.qrIteration(Shift.WILKINSON).values(), [1, -1], 4 * EPS)
    }

    def 'without a shift, the eigenvalues of equal magnitude of the magic square stay coupled'() {
        when:
        def r = Gallery.magic(5).qrIteration(QrVariant.of(Shift.NONE), PLAIN.steps(40))

        then:
        !r.converged()
        shows(r.t(), [65, 14.6701, -14.6701, -13.0293, 13.0293], [0, 16.6735, 0, 3.3173])
    }

    def 'the Rayleigh shift solves the magic square in 14 steps, converging quadratically'() {
        when:
        def r = Gallery.magic(5).qrIteration(QrVariant.of(Shift.RAYLEIGH), TRACED)
        def last = [Math.abs(Gallery.magic(5).hessenberg().h().get(4, 3))] + r.history()[0..3]*.subdiagonal()

        then:
        r.iterations() == 14
        shows(r.t(), [65, -21.2768, -13.1263, 21.2768, 13.1263], [0, 0, 0, 0])
        [0.13865, 1.5401e-2, 1.2213e-4, 1.8268e-8].indexed().every { k, expected -> Math.abs(last[k] / 65 / expected - 1) < 1e-4 }
        last[4] / 65 < 2e-15
    }

    def 'without a shift, a companion matrix gathers its complex pair in a trailing block'() {
        when:
        def a = Gallery.companion(Matrix.vector(1, -3, -17, 37, -18, 40))
        def t = a.qrIteration(QrVariant.of(Shift.NONE), PLAIN.steps(40)).t()

        then:
        near(reals(t.diag()), [4.9997, -3.9997, 2, 0.3129, -0.3129])
        near([t.get(3, 4), t.get(4, 3)]*.abs(), [0.8709, 1.2607])
        sameValues(a.qrIteration(Shift.NONE).values(), [5, -4, 2, Complex.I, Complex.I.conj()], 1e-12)
    }

    def 'the factors of m steps with shift #shift multiply to a polynomial in A, and match subspace iteration'() {
        given:
        def a = Matrix.randn(5, 5, 6)
        def steps = a.qrIteration(QrVariant.of(shift).reduce(false), TRACED.steps(3)).history()
        def subspace = a.subspaceIteration(5, shift, PLAIN.steps(3))
        def q = steps*.q()*.get().inject { x, y -> x.times(y) }
        def r = steps*.r()*.get().inject { x, y -> y.times(x) }
        def polynomial = steps.collect { a.minus(Matrix.identity(5).times(it.shifts()[0] ?: Complex.ZERO)) }
            .inject { x, y -> x.times(y) }

        expect:
        q.times(r).closeTo(polynomial, 1e-13)
        subspace.q().closeTo(q, 1e-12)
        subspace.t().closeTo(steps.last().t().get(), 1e-12)

        where:
        shift << [Shift.NONE, Shift.RAYLEIGH]
    }

    def 'an implicit step with shift #shift equals the explicit one up to signs, and both keep the form'() {
        when:
        def (implicit, explicit) = [true, false].collect { a.qrIteration(QrVariant.of(shift).implicit(it), PLAIN.steps(1)).t() }

        then:
        implicit.abs().closeTo(explicit.abs(), 1e-11)
        [implicit, explicit].every { zeroBelow(it, 1) && (!a.isSymmetric() || it == it.transpose()) }

        where:
        [shift, a] << [
            Shift.named() + Shift.fixed(new Complex(1, 2)),
            [Matrix.randn(9, 9, 2), Kinds.symmetric('gaussian', 9, 2)],
        ].combinations()
    }

    def "one Francis step equals two explicit steps with the trailing block's eigenvalues"() {
        given:
        def h = Matrix.randn(6, 6, seed).hessenberg().h()
        def twice = entries(h.select([4, 5] as int[], [4, 5] as int[]).eigvals()).inject(h) { t, mu ->
            def shift = Matrix.identity(6).times(mu)
            def f = t.minus(shift).qr()
            f.r().times(f.q()).plus(shift)
        }

        expect:
        h.qrIteration(QrVariant.of(Shift.FRANCIS), PLAIN.steps(1)).t().abs().closeTo(twice.abs(), 1e-12)

        where:
        seed << (1..6)
    }

    def 'the bulge of shift #shift is #size deep, and moves down one column at a time'() {
        when:
        def bulges = Matrix.randn(8, 8, 1).qrIteration(QrVariant.of(shift), TRACED.steps(1)).history()[0].bulges()

        then:
        bulges.size() == 7
        (0..3).every { k -> bulges[k].get(k + 1 + size, k) != 0 && zeroBelow(bulges[k], size + 1) }
        zeroBelow(bulges.last(), 1)

        where:
        shift          | size
        Shift.RAYLEIGH | 1
        Shift.FRANCIS  | 2
    }

    def "Francis's sweep starts below two small subdiagonal entries in a row"() {
        given:
        def h = Matrix.randn(8, 8, 1).hessenberg().h()
        h.set(3, 2, 1e-9d)
        h.set(4, 3, 1e-9d)

        expect:
        h.qrIteration(QrVariant.of(Shift.FRANCIS), TRACED.steps(1)).history()[0].bulges().size() == 4
    }

    def '#method converges with order #order'() {
        given:
        def history = run(TRACED).history()
        def errors = history.takeWhile { it.lastActive() == history[0].lastActive() }*.subdiagonal()
            .findAll { it > floor }[-3..-1]

        expect:
        Math.abs(Math.log(errors[2] / errors[1]) / Math.log(errors[1] / errors[0]) - order) < 0.25

        where:
        method                         | order | floor | run
        'unshifted QR'                 | 1     | 1e-12 | { THREE.qrIteration(QrVariant.of(Shift.NONE), it) }
        'Rayleigh QR, nonsymmetric'    | 2     | 1e-15 | { Gallery.magic(5).qrIteration(QrVariant.of(Shift.RAYLEIGH), it) }
        'Rayleigh QR, symmetric'       | 3     | 1e-15 | { THREE.qrIteration(QrVariant.of(Shift.RAYLEIGH), it) }
        'Rayleigh quotient, symmetric' | 3     | 1e-14 | { THREE.rayleighIteration(Matrix.vector(0, 0, 1), it) }
        'Rayleigh quotient, general'   | 2     | 1e-13 | { SKEWED.rayleighIteration(Matrix.vector(1, 1, 1), it) }
    }

    def '#method converges at the ratio #ratio'() {
        when:
        def errors = run(TRACED.steps(18)).history()*.subdiagonal()

        then:
        Math.abs(errors[-1] / errors[-2] - ratio) < 0.01

        where:
        method               | ratio | run
        'power iteration'    | 0.634 | { THREE.powerIteration(null, it) }
        'inverse iteration'  | 0.423 | { THREE.inverseIteration(Complex.ZERO, null, it) }
        'subspace iteration' | 0.423 | { THREE.subspaceIteration(2, Shift.NONE, it) }
        'LR'                 | 0.423 | { THREE.lr(Shift.NONE, it) }
    }

    def 'a #order Jacobi rotation lowers the off-diagonal sum of squares by twice the square of its entry'() {
        given:
        def t = Kinds.symmetric('gaussian', 6, 3)
        def offSquare = { it.minus(Matrix.diagonal(it.diag())).norm()**2 }

        expect:
        verifyEach(t.jacobi(order, TRACED.steps(20)).history()) { step ->
            def entry = t.get(step.firstActive(), step.lastActive())
            def largest = t.minus(Matrix.diagonal(t.diag())).abs().toColumnMajor().max()
            assert Math.abs(offSquare(t) - 2 * entry * entry - step.subdiagonal()**2) < 1e-13
            assert order == JacobiOrder.CYCLIC || Math.abs(entry) == largest
            assert (t = step.t().get()).get(step.firstActive(), step.lastActive()) == 0
        }

        where:
        order << JacobiOrder.values()
    }

    def 'shift #shift takes between #least and #most steps for an eigenvalue'() {
        expect:
        a.qrIteration(shift).iterations().with { it >= least * 100 && it <= most * 100 }

        where:
        shift           | a                                   | least | most
        Shift.FRANCIS   | Matrix.randn(100, 100, 1)           | 1.5   | 2.1
        Shift.WILKINSON | Kinds.symmetric('gaussian', 100, 1) | 2     | 3
    }

    private static boolean shows(Matrix t, List diagonal, List subdiagonal) {
        near(reals(t.diag()), diagonal) && near(reals(t.diag(-1).abs()), subdiagonal)
    }

    private static boolean near(List actual, List expected) {
        [actual, expected].transpose().every { x, y -> Math.abs(x - y) <= 5.1e-5 }
    }

}
