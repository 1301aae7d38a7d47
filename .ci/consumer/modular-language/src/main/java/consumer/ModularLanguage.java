package consumer;

import dev.eigsh.Matrix;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Every jar on the module path: services, Groovy's reflection, static calls, and the libraries behind the files. */
public final class ModularLanguage {
    private static final String SCRIPT = """
            import dev.eigsh.commonsmath.QrEigenDecomposition
            import org.apache.commons.math3.linear.RealMatrix

            @groovy.transform.CompileStatic
            Matrix halved(Matrix M) { (1 / 2 * M).eig(sort: 'descending').values }

            A = matrix('2 1; 1 2')
            def (V, d) = A.eig()
            assert (A * V).closeTo(V * diag(d), 1e-14) && A.svd().residual < 1e-14 && A.cond() > 1
            assert A.qr(shift: 'wilkinson').converged

            R = A as RealMatrix
            assert lyapunov(R, R).closeTo(eye(2) / 2, 1e-14)
            assert new QrEigenDecomposition(R).solver.nonSingular

            for (type in ['mtx', 'csv', 'npy', 'mat']) {
                A.save("target/a.$type")
                assert load("target/a.$type") == A
            }
            for (type in ['png', 'svg']) {
                A.eig().plot("target/a.$type")
            }
            halved(A)
            """;

    public static void main(String[] arguments) throws ScriptException {
        assert Matrix.class.getModule().isNamed();

        Matrix values = (Matrix) new ScriptEngineManager().getEngineByName("eigsh").eval(SCRIPT);

        assert Math.abs(values.get(0) - 1.5) < 1e-14 : values;
    }
}
