package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.load

import dev.eigsh.Matrix
import spock.lang.Requires
import spock.lang.Specification

/** Files that are easy to misread, each beside the matrix that its writer meant. */
@Requires({ TableCorpusSpec.FOLDER.directory })
class TableCorpusSpec extends Specification {

    static final File FOLDER = new File(System.getProperty('eigsh.corpus', 'corpus'), 'tables')

    def '#name: #must'() {
        given:
        File file = new File(FOLDER, name)
        Map given = Eval.me("[${options ?: ':'}]") as Map
        Attempt attempt = Attempt.of(file, given)
        Matrix meant = must == 'refuse' ? null : load(new File(FOLDER, name.takeBefore('.') + '.expected.mtx'))

        expect:
        switch (must) {
            case 'refuse' -> attempt.matrix == null
            case 'read' -> isSame(attempt.matrix, meant)
            default -> isSame(attempt.matrix, meant) || attempt.said =~ /; .*(\w: |save it as|NA in)/
        }

        where:
        [name, options, must] << new File(FOLDER, 'cases.tsv').readLines().tail()*.split('\t')*.toList()
    }

    private static boolean isSame(Matrix found, Matrix meant) {
        found != null && [found.rows(), found.cols()] == [meant.rows(), meant.cols()] &&
            (found - meant).norm() <= 1e-15 * meant.norm()
    }
}
