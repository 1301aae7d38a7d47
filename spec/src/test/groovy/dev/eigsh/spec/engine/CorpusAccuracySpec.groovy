package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.entries
import static dev.eigsh.spec.engine.support.Accuracy.pairUp
import static dev.eigsh.spec.engine.support.Accuracy.pencilError
import static dev.eigsh.spec.engine.support.Accuracy.reals
import static dev.eigsh.spec.engine.support.Accuracy.similarityResidual

import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.IterationOptions
import dev.eigsh.Shift
import dev.eigsh.spec.engine.support.MatrixCorpus
import dev.eigsh.spec.engine.support.Variants
import spock.lang.Requires
import spock.lang.Specification

@Requires({ MatrixCorpus.present })
class CorpusAccuracySpec extends Specification {

    def '#name has the right values and accurate vectors'() {
        given:
        def a = MatrixCorpus.load(name)

        when:
        def e = a.eig()

        then:
        MatrixCorpus.hasRightValues(name, e.values())
        MatrixCorpus.hasRightValues(name, a.eigvals())
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT
        !a.isSymmetric() || orthogonality(e.vectors()) <= LIMIT

        where:
        name << MatrixCorpus.names(['hard', 'applications', 'tridiagonal'])
    }

    def '#method solves #name'() {
        given:
        def a = MatrixCorpus.load(name)

        when:
        def e = a.eig(EigOptions.defaults().method(method))

        then:
        e.method().startsWith(method.name().toLowerCase())
        MatrixCorpus.hasRightValues(name, e.values())
        eigenResidual(a, e.vectors(), e.values()) <= LIMIT
        orthogonality(e.vectors()) <= (method in [EigMethod.MRRR, EigMethod.BISECTION] ? 50 : LIMIT)

        where:
        [method, name] << (EigMethod.values() - EigMethod.AUTO).collectMany { method ->
            [[method], MatrixCorpus.names(['tridiagonal'], method == EigMethod.JACOBI ? 300 : 3000)].combinations()
        }
    }

    def '#name has an accurate Schur form'() {
        given:
        def a = MatrixCorpus.load(name)

        when:
        def s = a.schur()

        then:
        isSchurForm(s.t())
        similarityResidual(a, s.q(), s.t()) <= LIMIT
        orthogonality(s.q()) <= LIMIT

        where:
        name << MatrixCorpus.names(['hard', 'applications'], 1100)
    }

    def 'the true values of #name lie within the error bounds'() {
        when:
        def e = MatrixCorpus.load(name).eig(EigOptions.defaults().bounds(true))

        then:
        pairUp(MatrixCorpus.values(name), entries(e.values()), reals(e.errorBounds()))

        where:
        name << MatrixCorpus.names(['hard'])
    }

    def 'the pencil of #first and #second has a small backward error, and #finite finite values'() {
        given:
        def (a, b) = [first, second].collect { MatrixCorpus.load("applications/$it") }

        when:
        def e = a.eig(b)

        then:
        pencilError(a, b, e.vectors(), e.alpha(), e.beta()) <= LIMIT
        entries(e.values()).count { Double.isFinite(it.re()) } == finite

        where:
        first      | second     | finite
        'bfw62a'   | 'bfw62b'   | 62
        'bcsstk01' | 'bcsstm01' | 24
        'bcsstk03' | 'bcsstm03' | 72
    }

    def '#name does not defeat the blocked paths or any robust shift'() {
        given:
        def a = MatrixCorpus.load(name)
        def general = lowered { a.eig(EigOptions.defaults().symmetric(false)) }

        expect:
        eigenResidual(a, general.vectors(), general.values()) <= LIMIT
        verifyEach(Variants.QR.findAll { !(it.shift() in [Shift.NONE, Shift.RAYLEIGH]) }) { variant ->
            def r = a.qrIteration(variant, IterationOptions.defaults())
            assert isSchurForm(r.t())
            assert similarityResidual(a, r.q(), r.t()) <= LIMIT
            assert orthogonality(r.q()) <= LIMIT
        }

        where:
        name << MatrixCorpus.names(['hard'], 70)
    }

}
