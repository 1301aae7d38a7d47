package dev.eigsh.spec.engine.sparse

import static dev.eigsh.spec.engine.sparse.Sparse.error

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.io.MatrixFiles
import dev.eigsh.spec.dsl.Dialected
import spock.lang.Requires
import spock.lang.Specification

/** Structures, graphs and flows with known values. The large ones come with the full profile only. */
@Requires({ SparseCorpusSpec.FOLDER.directory })
class SparseCorpusSpec extends Specification {

    static final File FOLDER = new File(System.getProperty('eigsh.corpus', 'corpus'), 'sparse')
    private static final List<String> QUICK = ['minnesota', 'zenios', 'bcsstk13', 'rdb3200l', 'markov']

    def '#name has its values'() {
        when:
        def run = Dialected.run("m = { load('$FOLDER/' + it + '.mtx.gz', sparse: true) }; $call")

        then:
        error(run.value.values(), values.tokenize().collect { number(it) }) <= tolerance.toDouble()
        run.value.residual() < 1e-13 && run.warnings == []

        where:
        [name, call, tolerance, values] << new File(FOLDER, 'cases.tsv').readLines().tail()*.split('\t')*.toList()
            .findAll { System.getProperty('eigsh.full') == 'true' || it[0] in QUICK }
    }

    def 'a system whose diagonal is nearly empty is solved'() {
        given:
        def a = MatrixFiles.loadSparse(new File(FOLDER, 'bayer10.mtx.gz').toPath())
        def b = a.times(Matrix.ones(a.rows(), 1))

        expect:
        a.times(a.solve(b)).closeTo(b, 1e-15)
    }

    private static Complex number(String text) {
        def parts = text =~ /(-?[^-+]+)([-+].*)j/
        parts.matches() ? new Complex(parts.group(1).toDouble(), parts.group(2).toDouble()) : Complex.of(text.toDouble())
    }

}
