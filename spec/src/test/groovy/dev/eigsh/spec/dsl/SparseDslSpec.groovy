package dev.eigsh.spec.dsl

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.EigshException
import dev.eigsh.Matrix
import dev.eigsh.io.MatrixFileException
import dev.eigsh.shell.internal.cli.Commands
import dev.eigsh.sparse.SparseMatrix
import dev.eigsh.spec.shell.Outcome
import groovy.transform.CompileStatic
import org.apache.commons.math3.linear.ArrayRealVector
import org.apache.commons.math3.linear.ConjugateGradient
import org.apache.commons.math3.linear.OpenMapRealMatrix
import org.apache.commons.math3.linear.RealLinearOperator
import spock.lang.Specification
import spock.lang.TempDir

class SparseDslSpec extends Specification {

    private static final SparseMatrix T = spdiags([-1, 2, -1], [-1, 0, 1], 200)

    @TempDir
    File folder

    def 'operators keep a matrix sparse unless the other is dense'() {
        given:
        def s = sparse([0, 1, 1], [1, 0, 0], [3, 1, 1], shape: [2, 2])
        def a = s.dense()

        expect:
        [s + s, s - 2 * s, s * s, s / 2, -s, s**3, s.T, s.H, s[0..1, [1]], kron(s, a), block([[s, 0], [0, 1]]), hstack(s, a),
            blockDiag([s, s]), vstack(s, s)].every { it instanceof SparseMatrix }
        [s + a, a - s, s * a, a * s, s * [1, 1], s.sum(axis: 0), s.solve([3, 2])] ==
            [a + a, a - a, a * a, a * a, vector([3, 2]), matrix('2 3'), vector([1, 1])]
        (s**3).dense() == a**3 && s[1, 0] == 2 && s.nnz == 2 && s.shape == [2, 2] && s.sum() == 5 && kron(a, a) instanceof Matrix
    }

    def 'every form of eigs finds the same lowest value'() {
        given:
        double lowest = 4 * Math.sin(Math.PI / 402)**2

        expect:
        [
            T.eigs(1, which: 'smallest'), T.eigs(1, near: 0), T.eigs(between: [0, 5e-4]), T.eigs(speye(200), 1, near: 0.i),
            T.eigs(eye(200), between: [0, 5e-4]), T.dense().eigs(1, which: 'smallest'), T.dense().eigs(eye(200), 1, near: 0),
            operator(200, symmetric: true) { T * it }.eigs(1, which: 'smallest'), operator(200) { T * it }.eigs(1, near: 0),
            (T as OpenMapRealMatrix).eigs(1, near: 0), (T as RealLinearOperator).eigs(1, which: 'smallest'),
        ].every { abs(it.values.item() - lowest) < 1e-13 }
    }

    def 'results destructure, and keep the labels'() {
        given:
        def s = sparse(matrix('3 0 0; 0 1 0').withLabels(['a', 'b'], ['x', 'y', 'z']))

        when:
        def (u, values, v) = s.svds(1)

        then:
        [u.rowLabels, values.item(), v.rowLabels] == [['a', 'b'], 3, ['x', 'y', 'z']]
        (s * s.T).eigs(1).vectors.rowLabels == ['a', 'b']
    }

    def 'Commons Math converts both ways, and its solvers take a sparse matrix'() {
        expect:
        ((T as OpenMapRealMatrix) as SparseMatrix) == T
        (new ConjugateGradient(1000, 1e-14, false).solve(T as RealLinearOperator, new ArrayRealVector(200, 1d)) as Matrix)
            .closeTo(T.solve([1] * 200), 1e-10)
    }

    def '#advice is the advice for a call that needs a dense matrix'() {
        when:
        call()

        then:
        def failure = thrown(EigshException)
        failure.message.contains(advice)

        where:
        advice               | call
        'S.eigs(k)'          | { T.eig() }
        'S.svds(k)'          | { T.svd() }
        'S.solve(b)'         | { T.inv() }
        'S.dense().expm()'   | { T.expm() }
        'S.dense()'          | { sylvester(T, T, T) }
        'speye'              | { T - 1 }
        'cannot be changed'  | { T[0, 0] = 1 }
    }

    def 'a matrix too large to be dense is saved as #name and comes back'() {
        given:
        def file = new File(folder, name)
        def s = sparse([0, 299_999, 5], [7, 199_999, 0], values, shape: [300_000, 200_000])
        def options = [sparse: true]

        when:
        s.save(file)

        then:
        load(options, file) == s && typed(file) == s

        when:
        load(file)

        then:
        def failure = thrown(MatrixFileException)
        failure.message.contains('sparse: true')

        where:
        [name, values] << [['s.mtx', 's.mat', 's.npz', 's.mtx.gz'], [[1.5, -2, 1e-300], [1.i, 2, 3]]].combinations()
    }

    def 'symmetric, skew and Octave files load as the sparse form of their dense one'() {
        given:
        def file = new File(folder, 'a.txt').tap { it.text = content }

        expect:
        load(file, sparse: true) == sparse(load(file)) && load(file).norm() > 0

        where:
        content << [
            '%%MatrixMarket matrix coordinate complex hermitian\n3 3 3\n2 1 1 2\n2 3 0 1\n1 1 4 0\n',
            '%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2\n',
            '# name: A\n# type: sparse matrix\n# nnz: 2\n# rows: 2\n# columns: 3\n1 1 5\n2 3 6\n',
            'a,b\n1,0\n0,2\n',
        ]
    }

    def 'an entry in both triangles of a symmetric file is refused'() {
        given:
        def file = new File(folder, 'a.mtx').tap {
            it.text = '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1\n'
        }

        when:
        load(file, sparse: true)

        then:
        def failure = thrown(MatrixFileException)
        failure.message.contains('both triangles')
    }

    def 'eigsh eig #flags prints a few values'() {
        given:
        spdiags([linspace(1, 50_000, 50_000)], [0], 50_000).save("$folder/k.mtx")
        (2 * speye(50_000)).save("$folder/m.mtx")

        when:
        def outcome = Outcome.capture {
            Commands.run(['eig', "$folder/k.mtx", '--format', 'csv', *flags.replace('M', "$folder/m.mtx").split()] as String[])
        }

        then:
        outcome.status == status
        outcome.out.readLines().drop(1).collect { it.split(',')[0].toDouble().round(8) } == values

        where:
        flags                             | status | values
        '-k 2 --which smallest --mass M'  | 0      | [0.5, 1]
        '-k 2 --near 7.2+1i'              | 0      | [7, 8]
        '-k 2 --near x'                   | 2      | []
        '--which smallest'                | 2      | []
    }

    def 'the file of --mass has a name of its own for its matrix'() {
        given:
        File both = new File(folder, 'both.txt')
        both.text = [K: 6, M: 4].collect { name, value -> "# name: $name\n# type: scalar\n$value\n\n" }.join()

        expect:
        Outcome.capture {
            Commands.run('eig', both.path, '--name', 'K', '--mass', both.path, '--mass-name', 'M', '--format', 'csv')
        }.out.readLines()[1].startsWith('1.5,')
    }

    def 'spy shows where the entries are'() {
        expect:
        Outcome.capture { speye(100_000).spy() }.out.startsWith('100000x100000 sparse matrix, 100000 entries')
    }

    @CompileStatic
    private static SparseMatrix typed(File file) {
        Matrix stillDense = kron(eye(1), eye(1)).transpose()
        load(file, sparse: true).times(stillDense.get(0))
    }

}
