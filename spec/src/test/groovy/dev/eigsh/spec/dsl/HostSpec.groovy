package dev.eigsh.spec.dsl

import static dev.eigsh.spec.dsl.PlainGroovy.DSL
import static dev.eigsh.spec.dsl.PlainGroovy.groovy

import dev.eigsh.commonsmath.CommonsMath
import dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge
import org.apache.commons.math3.linear.RealMatrix
import spock.lang.Requires
import spock.lang.Specification

/** The plugin on the class path of a plain Groovy, in a JVM of its own. */
@Requires({ sys['eigsh.full'] == 'true' })
class HostSpec extends Specification {

    static final Map<String, String> MODES = [dynamically: '', statically: '@groovy.transform.CompileStatic']

    static final String SCRIPT = '''
        import static dev.eigsh.dsl.Eigsh.*
        import dev.eigsh.*
        import org.codehaus.groovy.control.CompilerConfiguration

        List changed = []
        GroovySystem.metaClassRegistry.addMetaClassRegistryChangeEventListener { changed << it.newMetaClass }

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
            assert A.map { it + 1 } == A + ones(2, 2) && A.count { it > 2 } == 2
            assert A.schur(select: { Complex z -> z.re() > 3 }).T.get(0, 0) > 3
            int visited = 0
            for (v in A.eigvals()) { visited++ }
            assert visited == 2
            assert (1 + 2.i) * 2 == complex(2, 4)
            assert randn(2, 2, seed: 1).rows == 2
        }
        check()
        def (V, d) = diag([1, 2]).eig()
        assert d.toList() == [1d, 2d]
        def dialect = new GroovyShell(dev.eigsh.dsl.Dialect.install(new CompilerConfiguration()))
        assert dialect.evaluate('(eye(1) / 3).item() == 1/3 && 1e3**2 instanceof Double')
        def engine = new javax.script.ScriptEngineManager().getEngineByName('eigsh')
        engine.eval('def third(A) { A / 3 }')
        assert engine.invokeFunction('third', 1) == 1d / 3 && engine.eval('third(eye(1)).item()') == 1d / 3

        assert new GroovyShell().evaluate('([[3]] as dev.eigsh.Matrix).eigvals()[0]') == 3
        assert new GroovyShell().evaluate('1/3') == 0.3333333333G && 2d**2 instanceof Integer && ([1, 1] as Set).size() == 1
        assert changed.findAll() == []
        assert [Object, Integer, Double, BigDecimal, ArrayList, Matrix].every {
            GroovySystem.metaClassRegistry.getMetaClass(it).getClass() == MetaClassImpl
        }
        print GroovySystem.version
    '''

    static final String COMMONS_MATH = '''
        import static dev.eigsh.dsl.Eigsh.*
        import dev.eigsh.Matrix
        import org.apache.commons.math3.linear.*

        %s
        void check() {
            Matrix A = matrix('2 1; 1 3')
            RealMatrix R = A as RealMatrix
            RealVector x = vector([1, 2]) as RealVector
            RealMatrix square = R * R
            assert (square as Matrix) == A * R && R * A == A * A && 2 * R - A == A
            assert R.eig(sort: 'descending').values == A.eigvals(sort: 'descending')
            assert (R * A.solve(x)).closeTo(x, 1e-14d) && R.powerIteration(start: x).converged
        }
        check()
        print GroovySystem.version
    '''

    def 'the language works in the groovy command of Groovy #version, compiled #mode'() {
        expect:
        groovy(version, DSL, SCRIPT.formatted(MODES[mode])).startsWith("$version.")

        where:
        [version, mode] << [[4, 5], MODES.keySet()].combinations()
    }

    def 'so do the types of Commons Math on Groovy #version, compiled #mode'() {
        expect:
        groovy(version, DSL + [CommonsMath, CommonsMathBridge, RealMatrix], COMMONS_MATH.formatted(MODES[mode]))
                .startsWith("$version.")

        where:
        [version, mode] << [[4, 5], MODES.keySet()].combinations()
    }
}
