package dev.eigsh.spec.commonsmath

import static dev.eigsh.spec.commonsmath.Samples.*

import dev.eigsh.commonsmath.Reduction
import org.apache.commons.math3.linear.NonSquareMatrixException
import org.apache.commons.math3.linear.NonSymmetricMatrixException
import org.apache.commons.math3.linear.RealMatrix
import spock.lang.Specification

class ReductionSpec extends Specification {

    def 'the #name form of order #n is orthogonally similar, and zero outside its band'() {
        given:
        RealMatrix a = name == 'tridiagonal' ? symmetric(n) : gaussian(n)
        Reduction reduction = Reduction."$name"(a)
        RealMatrix q = reduction.q()
        RealMatrix form = reduction.form()

        expect:
        close(q.multiply(form).multiply(q.transpose()), a)
        close(q.multiply(q.transpose()), identity(n))
        [0..<n, 0..<n].combinations().findAll { i, j -> i > j + 1 }.every { i, j -> form.getEntry(i, j) == 0 }
        name != 'tridiagonal' || form == form.transpose()
        name != 'schur' || (1..<n).every { it == 1 || !form.getEntry(it, it - 1) || !form.getEntry(it - 1, it - 2) }

        where:
        [name, n] << [['hessenberg', 'tridiagonal', 'schur'], [1, 2, 9, 70]].combinations()
    }

    def '#name refuses the wrong matrix with #expected.simpleName'() {
        when:
        Reduction."$name"(a)

        then:
        RuntimeException failure = thrown()
        failure.class == expected

        where:
        name          | a              | expected
        'hessenberg'  | gaussian(2, 3) | NonSquareMatrixException
        'schur'       | gaussian(3, 2) | NonSquareMatrixException
        'tridiagonal' | gaussian(3)    | NonSymmetricMatrixException
    }
}
