package dev.eigsh.spec.engine.sparse

import static dev.eigsh.dsl.Eigsh.*
import static dev.eigsh.spec.engine.sparse.Sparse.warnings

import dev.eigsh.ConvergenceException
import dev.eigsh.Matrix
import dev.eigsh.sparse.PartialEigen
import dev.eigsh.sparse.SparseMatrix
import spock.lang.Requires
import spock.lang.Specification

/** Values that lie beside huge ones, or whose vectors are dependent, are right or come with a warning. */
class UnevenValuesSpec extends Specification {

    /** Beyond the order up to which the dense engine takes over. */
    static final int N = 4100

    def 'the values below two of size #huge keep their digits'() {
        given:
        SparseMatrix a = withHuge(huge, N)
        List<Matrix> found = null

        when:
        List<String> heard = warnings {
            found = [a.svds(5), a.eigs(5), operator(N, symmetric: true) { a.times(it) }.eigs(5, trace: true),
                     withHuge(huge, 300).dense().svds(5, trace: true)]*.values()
        }

        then:
        heard == []
        found.every { it[0..1].closeTo(vector([huge, huge]), 1e-14) && it[2..4].closeTo(vector([1, 1d / 2, 1d / 3]), 1e-12) }

        where:
        huge << [1e8d, 1e14d, 1e16d]
    }

    def 'where products cannot resolve them, #call warns'() {
        expect:
        warnings(work)*.contains('few correct digits') == [true]

        where:
        call   | work
        'svds' | { withHuge(1e30d, N).svds(5) }
        'eigs' | { operator(300, symmetric: true, withHuge(1e14d, 300).&times).eigs(2, which: 'smallest', trace: true) }
    }

    def 'an operator in units that differ by #ratio has the values that it has in even ones'() {
        given:
        Matrix units = vector((0..<300).collect { it % 2 ? ratio : 1 })
        Matrix even = gallery('laplacian', 300)

        expect:
        operator(300) { even.times(it.elementDiv(units)).hadamard(units) }.eigs(2).values().closeTo(even.eigvals()[-1..-2], 1e-12)

        where:
        ratio << [1e5d, 1e10d, 1e12d]
    }

    def 'a Jordan block of order 4, no two of whose computed vectors are parallel, gives a warning'() {
        given:
        SparseMatrix a = spdiags([[1] * 4 + (5..300), [1] * 3 + [0] * 296], [0, 1], 300)

        expect:
        warnings { operator(300) { a.times(it) }.eigs(4, which: 'smallest', trace: true) }*.contains('nearly parallel') == [true]
        a.eigs(4, which: 'smallest').values() == ones(4, 1)
    }

    @Requires({ sys['eigsh.full'] == 'true' })
    def 'an iteration that makes no progress ends early'() {
        when:
        sparse(0..<1000, (1..<1000) + 0, [1] * 1000).eigs(6, near: 0, trace: true)

        then:
        ConvergenceException failure = thrown()
        (failure.partial() as PartialEigen).iterations() < 1000
    }

    def 'a matrix that is triangular in some order has the values of its diagonal: #form'() {
        given:
        List<Integer> order = (0..<N).toList().tap { shuffle(new Random(1)) }
        PartialEigen found = null

        when:
        List<String> heard = warnings { found = spdiags([diagonal, 1, 1], [0, 1, 7], N)[order, order].eigs(options, 3) }

        then:
        heard == [] && found.method() == 'triangular' && found.residual() < 1e-14
        found.values() == vector(values)

        where:
        form           | diagonal             | options             | values
        'no cycles'    | 0                    | [:]                 | [0, 0, 0]
        'a slow climb' | vector(1..N) / 4096  | [which: 'largest']  | [N, N - 1, N - 2].collect { it / 4096d }
        'complex'      | vector(1..N) * 1.i   | [near: 5.25.i]      | [5.i, 6.i, 4.i]
    }

    def 'values that fit no block of a block triangular matrix give a warning'() {
        given:
        Random random = new Random(1)
        List<Integer> rows = (1..5 * N).collect { 1 + random.nextInt(N - 1) }
        SparseMatrix acyclic = sparse(rows, rows.collect { random.nextInt(it) }, [1] * rows.size(), shape: [N, N])
        Closure<SparseMatrix> withCycle = { weight -> SparseMatrix.blockDiag(acyclic, sparse([0, 1], [1, 0], [weight, weight])) }

        expect:
        warnings { withCycle(0.01).eigs(2) }*.contains('block triangular') == [true]
        warnings { assert abs(withCycle(5).eigs(2).values()).closeTo(vector([5, 5]), 1e-13) } == []
    }

    private static SparseMatrix withHuge(double huge, int n) {
        spdiags([[huge, huge] + (1..n - 2).collect { 1d / it }], [0], n)
    }
}
