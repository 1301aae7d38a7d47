package dev.eigsh.spec.engine.support

import dev.eigsh.Complex
import dev.eigsh.Engine
import dev.eigsh.Matrix
import dev.eigsh.Observer
import groovy.transform.CompileStatic

/** Seeded matrices and changes of units over sixteen decades, and measures that see small values. */
@CompileStatic
class Units {

    /** How the units are spread. Two clusters and a steady ladder trouble different methods. */
    static final List<String> SPREADS = ['random', 'rising', 'falling', 'two clusters'].asImmutable()

    static final List<String> PATTERNS = ['dense', 'tridiagonal', 'sparse'].asImmutable()

    private final Random random

    Units(long seed) {
        random = new Random(seed)
    }

    /** Each spread, pattern and field, at a small and a larger order. */
    static List<List> cases(List<Integer> orders = [3, 7, 24]) {
        (List<List>) GroovyCollections.combinations([SPREADS, PATTERNS, [false, true], orders])
    }

    Matrix diagonal(String spread, int n) {
        Matrix.diagonal(Matrix.generate(n, 1) { int i, int j ->
            double share = switch (spread) {
                case 'rising' -> i / (n - 1d)
                case 'falling' -> 1 - i / (n - 1d)
                case 'two clusters' -> (double) (i % 2)
                default -> random.nextDouble()
            }
            Math.pow(10, 16 * share - 8)
        })
    }

    Matrix gaussian(int rows, int cols, boolean complex) {
        Matrix real = Matrix.randn(rows, cols, random.nextLong())
        complex ? Matrix.of(real, Matrix.randn(rows, cols, random.nextLong())) : real
    }

    /** With a diagonal that keeps it well conditioned, and its eigenvalues in the right half plane. */
    Matrix regular(String pattern, int n, boolean complex) {
        Matrix kept = Matrix.generate(n, n) { int i, int j ->
            boolean present = pattern == 'dense' || (pattern == 'sparse' ? random.nextInt(n) < 3 : Math.abs(i - j) <= 1)
            present ? 1d : 0d
        }
        Matrix g = gaussian(n, n, complex).hadamard(kept)
        g.plus(Matrix.identity(n).times(1 + 1.2d * g.svdvals().get(0)))
    }

    Matrix definite(String pattern, int n, boolean complex) {
        hermitian(regular(pattern, n, complex))
    }

    static Matrix hermitian(Matrix a) {
        a.plus(a.adjoint()).times(0.5d)
    }

    static Matrix congruent(Matrix d, Matrix a) {
        hermitian(d.times(a).times(d))
    }

    static Matrix reciprocal(Matrix d) {
        Matrix.diagonal(d.diag().map { double entry -> 1 / entry })
    }

    /** Whether the two pair up one to one, each within this share of its own size. */
    static boolean relativelyClose(Matrix values, Matrix expected, double share) {
        List<Complex> wanted = Accuracy.entries(expected)
        Accuracy.pairUp(Accuracy.entries(values), wanted, wanted.collect { Complex value -> share * value.abs() })
    }

    static Matrix finite(Matrix values) {
        int[] kept = (0..<values.rows()).findAll { int i -> !Double.isInfinite(values.getComplex(i, 0).re()) } as int[]
        values.select(kept, [0] as int[])
    }

    static List<String> warnings(Closure work) {
        List<String> heard = []
        Observer listener = new Observer() {
            @Override
            void warning(String message) {
                heard.add(message)
            }
        }
        Engine.current().observer(listener).call(work)
        heard
    }

    /** The result of work that must give no warning. */
    static <T> T silent(Closure<T> work) {
        List<T> result = []
        assert warnings { result.add(work.call()) } == []
        result.first()
    }

}
