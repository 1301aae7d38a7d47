package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.LIMIT
import static dev.eigsh.spec.engine.support.Accuracy.eigenResidual
import static dev.eigsh.spec.engine.support.Accuracy.isSchurForm
import static dev.eigsh.spec.engine.support.Accuracy.lowered
import static dev.eigsh.spec.engine.support.Accuracy.orthogonality
import static dev.eigsh.spec.engine.support.Accuracy.similarityResidual

import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.IterationOptions
import dev.eigsh.QrVariant
import dev.eigsh.Shift
import dev.eigsh.spec.engine.support.MatrixCorpus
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
        name << MatrixCorpus.names(['hard', 'applications', 'tridiagonal']).findAll { !MatrixCorpus.load(it).complex }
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
        name << MatrixCorpus.names(['hard', 'applications'], 1100).findAll { !MatrixCorpus.load(it).complex }
    }

    def '#name does not defeat the blocked paths or any robust shift'() {
        given:
        def a = MatrixCorpus.load(name)
        def general = lowered { a.eig(EigOptions.defaults().symmetric(false)) }

        expect:
        eigenResidual(a, general.vectors(), general.values()) <= LIMIT
        verifyEach(QrVariant.all().findAll { !(it.shift() in [Shift.NONE, Shift.RAYLEIGH]) }) { variant ->
            def r = a.qrIteration(variant, IterationOptions.defaults())
            assert isSchurForm(r.t())
            assert similarityResidual(a, r.q(), r.t()) <= LIMIT
            assert orthogonality(r.q()) <= LIMIT
        }

        where:
        name << MatrixCorpus.names(['hard'], 70).findAll { !MatrixCorpus.load(it).complex }
    }

}
