package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.matrix

import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import spock.lang.Requires
import spock.lang.Specification

/** Files from other programs' writers, each beside a listing of the matrix that it holds. */
@Requires({ FormatCorpusSpec.FOLDER.directory })
class FormatCorpusSpec extends Specification {

    static final File FOLDER = new File(System.getProperty('eigsh.corpus', 'corpus'), 'formats')

    def 'reads #file.name'() {
        expect:
        MatrixFiles.load(file.toPath()) == matrix(expectation(file))

        where:
        file << files().findAll { !expectation(it).startsWith('# invalid') }
    }

    def 'refuses #file.name'() {
        when:
        MatrixFiles.load(file.toPath())

        then:
        MatrixFileException e = thrown()
        e.line() > 0

        where:
        file << files().findAll { expectation(it).startsWith('# invalid') }
    }

    private static List<File> files() {
        FOLDER.listFiles().findAll { it.name.endsWith('.mtx') }.sort()
    }

    private static String expectation(File file) {
        new File(file.path + '.expected.txt').text
    }
}
