package dev.eigsh.spec.engine.support

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.io.MatrixFiles
import groovy.transform.CompileStatic

/** Public test matrices with known eigenvalues, from the folder that the property eigsh.corpus names. */
@CompileStatic
class MatrixCorpus {

    private static final File ROOT = new File(System.getProperty('eigsh.corpus', 'corpus'))
    private static final int LARGEST_QUICK = 500

    static boolean isPresent() {
        new File(ROOT, 'hard').directory
    }

    /** Names such as hard/all-zero, up to the given order. The large ones come with the full profile only. */
    static List<String> names(List<String> folders, int largest = Integer.MAX_VALUE) {
        int limit = System.getProperty('eigsh.full') == 'true' ? largest : Math.min(largest, LARGEST_QUICK)
        folders.collectMany { String folder ->
            new File(ROOT, folder).list().findAll { it.endsWith('.mtx') }.sort().collect { "$folder/${it - '.mtx'}".toString() }
        }.findAll { String name -> order(name) <= limit }
    }

    static Matrix load(String name) {
        MatrixFiles.load(new File(ROOT, "${name}.mtx").toPath())
    }

    static List<Complex> values(String name) {
        lines(name).collect { new Complex(it[0], it[1]) }
    }

    static boolean hasRightValues(String name, Matrix found) {
        Accuracy.pairUp(Accuracy.entries(found), values(name), lines(name).collect { it[2] })
    }

    private static List<double[]> lines(String name) {
        new File(ROOT, "${name}.eig").readLines().collect { String line -> line.tokenize()*.toDouble() as double[] }
    }

    private static int order(String name) {
        new File(ROOT, "${name}.mtx").withReader { Reader reader ->
            new BufferedReader(reader).lines().filter { String line -> !line.startsWith('%') && !line.blank }
                .findFirst().get().tokenize()[0].toInteger()
        }
    }

}
