package dev.eigsh.spec.engine

import static dev.eigsh.spec.engine.support.Accuracy.rows

import dev.eigsh.EigOptions
import dev.eigsh.Equations
import dev.eigsh.Gallery
import dev.eigsh.HessenbergMethod
import dev.eigsh.IterationOptions
import dev.eigsh.Matrix
import dev.eigsh.QrVariant
import dev.eigsh.Shift
import dev.eigsh.sparse.EigsOptions
import dev.eigsh.sparse.SparseMatrix
import spock.lang.Specification

class SerializationSpec extends Specification {

    private static final Matrix A = Matrix.randn(4, 4, 1)
    private static final Matrix S = Gallery.hilbert(4)
    private static final IterationOptions TRACED = IterationOptions.defaults().trace(true)

    def 'a #name matrix comes back bit for bit, in little more than its entries'() {
        expect:
        restore(store(a)) == a
        restore(store(a)).complex == a.complex
        store(a).length <= 100 + 8.1 * a.rows() * a.cols() * (a.complex ? 2 : 1)

        where:
        name      | a
        'real'    | Matrix.randn(70, 3, 1)
        'long'    | Matrix.randn(2500, 1, 1)
        'complex' | Matrix.of(A, S)
        'empty'   | Matrix.zeros(0, 3)
        'special' | Matrix.vector(Double.NaN, -0.0d, Double.MIN_VALUE, Double.NEGATIVE_INFINITY)
    }

    def '#result.class.simpleName comes back whole'() {
        when:
        def copy = restore(store(result))

        then:
        copy.class == result.class
        copy.parts() == result.parts()
        copy.residual() == result.residual()
        copy.toString() == result.toString()

        where:
        result << [
            Matrix.randn(5, 2, 1).svd(), Matrix.randn(2, 5, 1).svd(true), A.schur().reorder { it.re() > 0 },
            A.qz(S).reorder { it.re() > 0 }, Equations.polyeig(A.withLabels([], ['a', 'b', 'c', 'd']), S, A),
            A.eig(S, EigOptions.defaults().bounds(true)), A.eig(S), A.qz(S), A.eig(EigOptions.defaults().left(true).bounds(true)),
            A.withLabels([], ['a', 'b', 'c', 'd']).eig(),
            A.eig(EigOptions.defaults().refine(true)),
            S.eig(EigOptions.defaults().index(1, 2)), A.schur(), A.hessenberg(HessenbergMethod.GAUSS), S.tridiagonal(),
            A.balance(), Matrix.randn(5, 2, 1).qr(), Matrix.randn(2, 5, 1).lu(),
                A.qrIteration(QrVariant.of(Shift.FRANCIS), TRACED),
            SparseMatrix.of(A).withLabels([], ['a', 'b', 'c', 'd']).with { it.eigs(2, EigsOptions.defaults().trace(true)) },
            SparseMatrix.of(A).withLabels(['a', 'b', 'c', 'd'], []).svds(2),
            S.lr(Shift.NONE, TRACED), S.subspaceIteration(2, Shift.NONE, TRACED), S.powerIteration(null, TRACED),
        ]
    }

    def 'a sparse matrix comes back with its labels, and a damaged one not at all'() {
        given:
        def a = SparseMatrix.of(Matrix.of(A.triu(), S.tril(-2))).withLabels(['a', 'b', 'c', 'd'], [])
        byte[] bytes = store(a)

        expect:
        restore(bytes) == a && restore(bytes).rowLabels() == a.rowLabels()
        (60..<bytes.length).every { at -> restoredOrNull(bytes.clone().tap { it[at] = it[at] ^ 0x21 }) in [null, a] }
    }

    def 'an SVD keeps the name of its route'() {
        given:
        def graded = A.times(Matrix.diagonal(Matrix.vector(1, 1e-5d, 1e-10d, 1e-15d))).svd()

        expect:
        [graded, A.svd()].collect { restore(store(it)).method() } == ['graded qr', 'qr']
        restore(store(graded)).parts() == graded.parts()
    }

    def 'pseudospectra come back whole'() {
        when:
        def (original, copy) = A.pseudospectra().with { [it, restore(store(it))] }

        then:
        ['re', 'im', 'sigma', 'values'].every { copy."$it"() == original."$it"() }
    }

    def 'version 1 of the form keeps opening'() {
        expect:
        restore(('rO0ABXNyABBkZXYuZWlnc2guU3RvcmVkAAAAAAAAAAEMAAB4cHc9AQAAAAAAAAAC' +
            'AAAAAgAAAAA/8AAAAAAAAEAIAAAAAAAAQAAAAAAAAABAEAAAAAAAAAAAAAAAAAAAXh2Go3g=').decodeBase64()) ==
            rows([[1, 2], [3, 4]])
    }

    def 'every kind of result that version 1 wrote keeps opening'() {
        when:
        def all = restore(SerializationSpec.getResourceAsStream('results-version-1.ser').bytes) as List

        then:
        all*.class*.simpleName == '''Eigen Eigen Schur Hessenberg Tridiagonal Balance Qr Lu QrIteration LrIteration
            EigenIteration Eigenpair Qz Svd Pseudospectra'''.tokenize()
        all.init().every { it.residual() < 1e-14 }
        all[0].vectors().rowLabels() == ['x', 'y'] && all[0].hasBounds() && all[1].pencil && all[2].selected() == 1
        all[8].history().size() == all[8].iterations() && all.last().sigma().rows() == 2
    }

    def 'every kind that release 1.1.0 added keeps opening'() {
        when:
        def all = restore(SerializationSpec.getResourceAsStream('results-of-1.1.0.ser').bytes) as List

        then:
        all*.class*.simpleName == 'Eigen Eigen Qz Svd QrIteration PartialEigen PartialSvd SparseMatrix'.tokenize()
        all.init().every { it.residual() < 1e-13 }
        all[0].refined() == [true] * 3 && all[1].values().rows() == 6 && all[3].method().startsWith('graded')
        all[5].vectors().rowLabels() == ['x', 'y', 'z'] && all.last().dense().toArray() == [[4, 1, 2], [3, 5, 1], [2, 3, 9]]
    }

    def 'a damaged byte or an early end gives an error of the stream, never a wrong result'() {
        given:
        byte[] bytes = store(A.eig())

        expect:
        verifyEach(0..<bytes.length) { at ->
            byte[] damaged = bytes.clone().tap { it[at] = it[at] ^ 0x21 }
            assert restoredParts(damaged) in [null, A.eig().parts()] && restoredParts(Arrays.copyOf(bytes, at)) == null
        }
    }

    def 'a later version is refused by name'() {
        given:
        byte[] bytes = store(A)
        int version = Collections.indexOfSubList(bytes.toList(), [0x78, 0x70, 0x77] as byte[] as List) + 4
        bytes[version] = 9

        when:
        restore(bytes)

        then:
        def error = thrown(InvalidObjectException)
        error.message.contains('version 9')
    }

    private static Map restoredParts(byte[] bytes) {
        restoredOrNull(bytes)?.parts()
    }

    private static restoredOrNull(byte[] bytes) {
        try {
            restore(bytes)
        } catch (IOException | ClassNotFoundException ignored) {
            null
        }
    }

    private static byte[] store(Object value) {
        def out = new ByteArrayOutputStream()
        new ObjectOutputStream(out).withCloseable { it.writeObject(value) }
        out.toByteArray()
    }

    private static restore(byte[] bytes) {
        new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject()
    }

}
