package dev.eigsh.bench;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Matrix;
import java.util.function.IntToDoubleFunction;

/** What it costs to be right in any units: for a matrix that is well scaled, and for one that is not. */
final class UnitsSuite {
    private static final int ORDER = 1000;
    private static final int PENCIL_ORDER = 500;
    private static final EigOptions DEFAULTS = EigOptions.defaults();
    private static final EigOptions UNBALANCED = DEFAULTS.balance(BalanceMode.NONE);

    private UnitsSuite() {}

    static void run() {
        Report.heading("Well-scaled input with vectors, against the same with the look at its units turned off (ms)");
        Problem general = Problem.gaussian(ORDER, false, true);
        Problem symmetric = Problem.gaussian(ORDER, true, true);
        compare("general", Eigsh.eig(general, DEFAULTS), "unbalanced", Eigsh.eig(general, UNBALANCED), 1.03);
        compare(
                "symmetric",
                Eigsh.eig(symmetric, DEFAULTS),
                "divide",
                Eigsh.eig(symmetric, DEFAULTS.method(EigMethod.DIVIDE)),
                1.03);
        Matrix a = Matrix.randn(PENCIL_ORDER, PENCIL_ORDER, 1);
        Matrix b = Matrix.randn(PENCIL_ORDER, PENCIL_ORDER, 2);
        compare("general pencil", pencil(a, b, DEFAULTS), "unbalanced", pencil(a, b, UNBALANCED), 1.03);
        Matrix stiffness = a.plus(a.transpose());
        Matrix mass = definite(PENCIL_ORDER);
        compare(
                "definite pencil",
                pencil(stiffness, mass, DEFAULTS),
                "unbalanced",
                pencil(stiffness, mass, UNBALANCED),
                1.03);

        Report.heading("D C D against the definite C, n = " + ORDER + " (ms)");
        graded("a ladder of 16 decades", i -> Math.pow(10, 16.0 * i / ORDER));
        graded("two units 1e6 apart", i -> i % 2 == 0 ? 1 : 1e6);
    }

    private static void graded(String units, IntToDoubleFunction unit) {
        Matrix c = definite(ORDER);
        Matrix scaled =
                Matrix.generate(ORDER, ORDER, (i, j) -> c.get(i, j) * (unit.applyAsDouble(i) * unit.applyAsDouble(j)));
        for (boolean vectors : new boolean[] {true, false}) {
            compare(
                    units + (vectors ? ", vectors" : ", values"),
                    Eigsh.eig(new Problem(scaled, true, vectors), DEFAULTS),
                    "well scaled",
                    Eigsh.eig(new Problem(c, true, vectors), DEFAULTS),
                    10);
        }
    }

    private static Matrix definite(int n) {
        Matrix g = Matrix.randn(n, n, n);
        return g.times(g.transpose()).div(n).plus(Matrix.identity(n));
    }

    private static Job<?> pencil(Matrix a, Matrix b, EigOptions options) {
        return new Job<>(() -> a.eig(b, options), e -> Answers.require("eigsh", e.residual()));
    }

    private static void compare(String what, Job<?> ours, String other, Job<?> theirs, double target) {
        double[] times = Stopwatch.best(ours, theirs);
        Report.row(what, times[0], other, times[1], target);
    }
}
