package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.EPS
import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.productResidual
import static dev.eigsh.spec.engine.support.Accuracy.rows
import static dev.eigsh.spec.engine.support.Accuracy.similarityResidual
import static dev.eigsh.spec.engine.support.Accuracy.zeroBelow

import dev.eigsh.Complex
import dev.eigsh.ConvergenceException
import dev.eigsh.Eigenpair
import dev.eigsh.Gallery
import dev.eigsh.HessenbergMethod
import dev.eigsh.InvalidOptionException
import dev.eigsh.IteratedResult
import dev.eigsh.Iteration
import dev.eigsh.IterationOptions
import dev.eigsh.Matrix
import dev.eigsh.NonFiniteException
import dev.eigsh.QrMethod
import dev.eigsh.QrVariant
import dev.eigsh.ShapeException
import dev.eigsh.Shift
import dev.eigsh.spec.engine.support.Kinds
import dev.eigsh.spec.engine.support.Variants
import spock.lang.Specification

/** What every variant has to do. The lists come from the engine, so a new variant cannot be left out. */
class VariantContractSpec extends Specification {

    private static final List<Double> SPECTRUM = [1d, 2d, 4d, 8d, 16d, 32d]
    private static final Matrix A = Gallery.spectrum(Matrix.vector(SPECTRUM as double[]), 4)
    private static final IterationOptions PLAIN = IterationOptions.defaults()

    def 'the list of variants covers every method that returns an iteration'() {
        expect:
        Variants.ALL.keySet().collect { it.takeBefore(':') } as Set ==
            Matrix.methods.findAll { IteratedResult.isAssignableFrom(it.returnType) }*.name as Set
    }

    def '#name converges to eigenvalues, at any scale, and leaves its input alone'() {
        given:
        def a = A.times(scale)

        when:
        def result = run(a, PLAIN)
        def found = result instanceof Eigenpair ? [result.value()] : entries(result.values())
        def matches = found.collect { z -> SPECTRUM.findIndexOf { z.div(scale).minus(Complex.of(it)).abs() < 1e-9 } }

        then:
        result.converged() && result.iterations() > 0 && result.history().empty
        result.residual() <= (name.startsWith('lr') ? 1e-11 : LIMIT * 6 * EPS)
        !matches.contains(-1) && matches == matches.toUnique()
        a == A.times(scale)

        where:
        [name, scale] << [Variants.ALL.keySet(), [1d, 1e-290d, 1e290d]].combinations().findAll {
            !it[0].contains('0.3') || it[1] == 1
        }
        run = Variants.ALL[name]
    }

    def '#name stops after the steps that it is given, without an error'() {
        expect:
        verifyEach(0..1) { steps ->
            def result = run(A, PLAIN.steps(steps))
            assert result.iterations() == steps && !result.converged()
        }

        where:
        name << Variants.ALL.keySet()
        run = Variants.ALL[name]
    }

    def '#name fails at maxIterations, with its state so far'() {
        when:
        Variants.ALL[name](A, PLAIN.maxIterations(1))

        then:
        def error = thrown(ConvergenceException)
        error.message.contains('1 step')
        error.partial().iterations() == 1 && !error.partial().converged()

        where:
        name << Variants.ALL.keySet()
    }

    def '#name shows each step to trace and onStep alike, and is not changed by being watched'() {
        given:
        def seen = []

        when:
        def watched = run(A, PLAIN.trace(true).onStep { seen << it })

        then:
        watched.history()*.number() == (1..watched.iterations())
        watched.history()*.subdiagonal() == seen*.subdiagonal()
        watched.history().every { it.t().present }
        watched.parts() == run(A, PLAIN).parts()

        where:
        name << Variants.ALL.keySet()
        run = Variants.ALL[name]
    }

    def '#name takes fewer steps with a looser tol, and stops with an error that fits it'() {
        when:
        def results = [PLAIN.tol(1e-2d), PLAIN.tol(1e-6d), PLAIN].collect { run(A, it) }
        def (loose, middling, tight) = results

        then:
        results.every { it.converged() }
        loose.iterations() <= middling.iterations() && middling.iterations() <= tight.iterations()
        loose.iterations() < tight.iterations()
        loose.residual() < 1e-1 && run(A, PLAIN.tol(1e-3d)).residual() < 1e-2 && middling.residual() < 1e-5

        and: 'the error shows, unless the basis spans the whole space and so has exact Ritz pairs'
        (loose.residual() > 1e-8) != name.startsWith('subspaceIteration: all')

        where:
        name << Variants.ALL.keySet()
        run = Variants.ALL[name]
    }

    def '#name refuses a matrix that is not square or not finite'() {
        when:
        Variants.ALL[name](a, PLAIN)

        then:
        thrown(type)

        where:
        [name, a, type] << [
            Variants.ALL.keySet(),
            [[Matrix.ones(3, 2), ShapeException], [Matrix.ones(3, 3).div(0d), NonFiniteException]],
        ].combinations().collect { [it[0], *it[1]] }
    }

    def '#variant takes every kind of matrix to Schur form'() {
        expect:
        verifyEach([Kinds.GENERAL.collect { Kinds.general(it, n, n) },
            Kinds.SYMMETRIC.collect { Kinds.symmetric(it, n, n) }].sum()) { a ->
            def r = a.qrIteration(variant, PLAIN)
            assert isSchurForm(r.t()) && !r.t().complex
            assert similarityResidual(a, r.q(), r.t()) <= LIMIT && orthogonality(r.q()) <= LIMIT
        }

        where:
        [variant, n] << [Variants.QR.findAll { !(it.shift() in [Shift.NONE, Shift.RAYLEIGH]) },
            [0, 1, 2, 3, 4, 7, 24]].combinations()
    }

    def 'a full matrix whose corner never shows its complex pair still converges with shift #shift'() {
        expect:
        rows([[0, 0, 2], [-2, -2, 0], [-1, -1, -1]]).qrIteration(QrVariant.of(shift).reduce(false), PLAIN).residual() < 1e-14

        where:
        shift << [Shift.WILKINSON, Shift.FRANCIS, Shift.MULTISHIFT]
    }

    def '#name takes a complex matrix'() {
        expect:
        Variants.ALL[name](Kinds.withPhases(A, 1), PLAIN).residual() <= (name.startsWith('lr') ? 1e-11 : LIMIT * 6 * EPS)

        where:
        name << Variants.ALL.keySet()
    }

    def 'a complex shift on a complex matrix is a single step toward the nearest eigenvalue'() {
        when:
        def a = Gallery.spectrum(Matrix.of(Matrix.vector(1, 2, 5), Matrix.vector(1, -1, 3)), 1)
        def r = a.qrIteration(QrVariant.of(Shift.fixed(new Complex(2, -0.9d))), PLAIN.trace(true))

        then:
        r.history().every { it.shifts().size() == 1 }
        r.values().getComplex(-1).minus(new Complex(2, -1)).abs() < 1e-14
    }

    def 'multishift deflates aggressively on a large #kind matrix'() {
        given:
        def a = Kinds.general(kind, 150, 1)

        when:
        def r = a.qrIteration(QrVariant.of(Shift.MULTISHIFT), PLAIN.trace(true))

        then:
        isSchurForm(r.t()) && similarityResidual(a, r.q(), r.t()) <= LIMIT
        r.history()[0].shifts().size() > 4
        r.history().every { it.t().empty && it.bulges().empty }

        where:
        kind << ['gaussian', 'cyclic']
    }

    def 'QR by #method factors every shape, rank and scale'() {
        expect:
        verifyEach([[0, 2], [1, 1], [7, 7], [9, 4], [4, 9], [40, 30]].collectMany { m, n -> samples(m, n) }) { a ->
            [false, true].each { full ->
                def f = a.qr(method, full)
                assert zeroBelow(f.r(), 0) && entries(f.r().diag()).every { it.re() >= 0 && it.im() == 0 }
                assert productResidual(a, f.q(), f.r()) <= LIMIT && orthogonality(f.q()) <= LIMIT
                assert f.q().cols() == (full ? a.rows() : Math.min(a.rows(), a.cols()))
            }
        }

        where:
        method << QrMethod.values()
    }

    def 'reduction by #method gives Hessenberg form'() {
        expect:
        verifyEach([0, 1, 2, 3, 8, 40].collectMany { samples(it, it) }) { a ->
            def f = a.hessenberg(method)
            assert zeroBelow(f.h(), 1)
            assert f.residual() <= LIMIT * a.rows() * EPS
            assert method == HessenbergMethod.GAUSS ? f.q().det().abs() > 0.99 || a.rows() == 0 : orthogonality(f.q()) <= LIMIT
        }

        where:
        method << HessenbergMethod.values()
    }

    def 'a history keeps its matrices within a bound'() {
        when:
        def history = Gallery.cyclic(40).qrIteration(QrVariant.of(Shift.NONE), PLAIN.trace(true).steps(200)).history()

        then:
        history.size() == 200
        history.first().bulges().size() == 39
        history.last().t().empty
        history.sum { it.bulges().size() } * 40 * 40 <= 1 << 22
    }

    def 'an implicit step without reduction is refused with the reason'() {
        when:
        QrVariant.of(Shift.WILKINSON).reduce(false).implicit(true)

        then:
        def error = thrown(InvalidOptionException)
        error.message.contains('bulge')
    }

    private static List<Matrix> samples(int m, int n) {
        def g = Matrix.randn(m, n, 1)
        def hilbert = Matrix.generate(m, n) { i, j -> 1d / (i + j + 1) }
        [g, g.times(1e300d), g.times(1e-300d), Matrix.zeros(m, n), Matrix.ones(m, n), hilbert, Matrix.of(g, hilbert)]
    }

}
