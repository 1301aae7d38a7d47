package dev.eigsh.spec.dsl

import ch.randelshofer.fastdoubleparser.JavaDoubleParser
import dev.eigsh.Matrix
import dev.eigsh.dsl.Eigsh
import dev.eigsh.io.MatrixFiles
import dev.eigsh.plot.Picture
import spock.lang.Specification

/** The plugin on the class path of a plain Groovy, in a JVM of its own. */
class HostSpec extends Specification {

    static final String SCRIPT = '''
        import static dev.eigsh.dsl.Eigsh.*
        import dev.eigsh.*
        import org.codehaus.groovy.control.CompilerConfiguration

        %s
        void check() {
            Matrix A = [[2, 1], [1, 3]] as Matrix
            A[0, 0] = 4
            Eigen e = A.eig(sort: 'descending')
            assert (A * e.vectors).closeTo(e.vectors * diag(e.values), 1e-14d) && e.residual < 1e-14d
            Matrix Q = A.qr(shift: 'wilkinson').Q
            assert (2 * Q.T * Q - eye(2)).closeTo(eye(2), 1e-14d)
            assert (double) A[0, 1] + (double) A.col(0)[1] + (double) A.trace() == 9
            assert A[0..0, 0..-1] == matrix(1, 2) { i, j -> 4 - 3 * j }
            assert A.map { 2 * (double) it } == A + A
            assert (1 + 2.i) * 2 == complex(2, 4)
            assert randn(2, 2, seed: 1).rows == 2
        }
        check()
        def (V, d) = diag([1, 2]).eig()
        assert d.toList() == [1d, 2d]
        def dialect = new GroovyShell(dev.eigsh.dsl.Dialect.install(new CompilerConfiguration()))
        assert dialect.evaluate('(eye(1) / 3).item() == 1/3 && 1e3**2 instanceof Double')
        print GroovySystem.version
    '''

    def 'works on Groovy #version, compiled #mode'() {
        given:
        String classPath = ([groovy] + [Matrix, MatrixFiles, Picture, Eigsh, JavaDoubleParser].collect { jarOf(it) })
                .join(File.pathSeparator)
        String java = System.getProperty('java.home') + '/bin/java'

        when:
        Process host = new ProcessBuilder(java, '-cp', classPath, 'groovy.ui.GroovyMain', '-e', SCRIPT.formatted(annotation))
                .redirectErrorStream(true).start()

        then:
        host.text.startsWith("$version.")

        where:
        version | groovy             | mode          | annotation
        4       | 'groovy-4.jar'     | 'dynamically' | ''
        4       | 'groovy-4.jar'     | 'statically'  | '@groovy.transform.CompileStatic'
        5       | jarOf(GroovyShell) | 'statically'  | '@groovy.transform.CompileStatic'
    }

    private static String jarOf(Class<?> type) {
        new File(type.protectionDomain.codeSource.location.toURI()).path
    }
}
