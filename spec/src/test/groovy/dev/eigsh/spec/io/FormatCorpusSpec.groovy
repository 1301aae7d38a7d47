package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.load
import static dev.eigsh.dsl.Eigsh.matrix

import dev.eigsh.io.MatrixFileException
import spock.lang.Requires
import spock.lang.Specification

/** Files from other programs' writers, each beside a listing of the matrices that it holds. */
@Requires({ FormatCorpusSpec.FOLDER.directory })
class FormatCorpusSpec extends Specification {

    static final File FOLDER = new File(System.getProperty('eigsh.corpus', 'corpus'), 'formats')

    def 'reads #file.name'() {
        given:
        def listings = expectation(file).split(/(?m)^# variable /).findAll()
        def named = expectation(file).startsWith('# variable')

        expect:
        verifyEach(listings) { listing ->
            def expected = matrix(named ? listing.takeAfter('\n') : listing)
            def name = listing.takeBefore('\n').trim()
            assert !named || load(file, name: name) == expected
            assert unnamed(file).with { it == expected || (named && it ==~ /.*several matrices.*\b$name \(.*/) }
        }

        where:
        file << files().findAll { !expectation(it).startsWith('# invalid') }
    }

    def 'refuses #file.name'() {
        when:
        load(file)

        then:
        MatrixFileException e = thrown()
        !file.name.endsWith('.mtx') || e.line() > 0

        where:
        file << files().findAll { expectation(it).startsWith('# invalid') }
    }

    /** The matrix, or the error that asks for a name. */
    private static unnamed(File file) {
        try {
            load(file)
        } catch (MatrixFileException e) {
            e.message
        }
    }

    private static List<File> files() {
        FOLDER.listFiles().findAll { !it.name.endsWith('.expected.txt') }.sort()
    }

    private static String expectation(File file) {
        new File(file.path + '.expected.txt').text
    }
}
