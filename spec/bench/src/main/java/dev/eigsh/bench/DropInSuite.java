package dev.eigsh.bench;

import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.commonsmath.QrEigenDecomposition;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** From a RealMatrix to its factors as RealMatrices, so that the conversions count. */
final class DropInSuite {
    private DropInSuite() {}

    static void run() {
        Report.heading("The drop-in for Commons Math, conversions included (microseconds)");
        double large = Engine.kernel().startsWith("Vector") ? 1.0 / 15 : 1.0 / 4;
        for (int n : new int[] {1000, 64, 16, 8, 4, 3, 2}) {
            for (boolean symmetric : new boolean[] {false, true}) {
                Problem problem = Problem.gaussian(n, symmetric, true);
                if (!Report.wants(problem.toString())) {
                    continue;
                }
                int repeats = Math.max(1, 20_000 / (n * n));
                double[] times = Stopwatch.best(
                        job(problem, repeats, QrEigenDecomposition::new),
                        job(problem, repeats, EigenDecomposition::new));
                double each = 1000.0 / repeats;
                Report.row(problem.toString(), times[0] * each, "Commons Math", times[1] * each, n == 1000 ? large : 1);
            }
        }
        for (int n : new int[] {1000, 16, 4}) {
            FAMILY.forEach(member -> compare(member, n));
        }
    }

    /** Both sides give a matrix that the original defines up to rounding, having formed the factors. */
    private record Member(String name, UnaryOperator<RealMatrix> ours, UnaryOperator<RealMatrix> original) {}

    private static final List<Member> FAMILY = List.of(
            new Member(
                    "SVD",
                    a -> factors(new dev.eigsh.commonsmath.linear.SingularValueDecomposition(a)),
                    a -> factors(new SingularValueDecomposition(a))),
            new Member(
                    "LU",
                    a -> new dev.eigsh.commonsmath.linear.LUDecomposition(a).getU(),
                    a -> new LUDecomposition(a).getU()),
            new Member(
                    "QR",
                    a -> factors(new dev.eigsh.commonsmath.linear.QRDecomposition(a)),
                    a -> factors(new QRDecomposition(a))),
            new Member(
                    "Cholesky",
                    a -> new dev.eigsh.commonsmath.linear.CholeskyDecomposition(a).getL(),
                    a -> new CholeskyDecomposition(a).getL()));

    private static RealMatrix factors(SingularValueDecomposition svd) {
        svd.getU();
        svd.getV();
        return svd.getS();
    }

    private static RealMatrix factors(QRDecomposition qr) {
        qr.getQ();
        return qr.getR();
    }

    private static void compare(Member member, int n) {
        String name = member.name() + " n=" + n;
        if (!Report.wants(name)) {
            return;
        }
        Matrix g = Matrix.randn(n, n, 1);
        Matrix definite = g.times(g.transpose()).plus(Matrix.identity(n));
        RealMatrix a = new Array2DRowRealMatrix(
                (member.name().equals("Cholesky") ? definite.plus(definite.transpose()) : g).toArray());
        int repeats = Math.max(1, 200_000 / (n * n));
        RealMatrix ours = member.ours().apply(a);
        Function<UnaryOperator<RealMatrix>, Job<?>> job = work -> new Job<>(
                () -> {
                    RealMatrix[] results = new RealMatrix[Math.min(repeats, 16)];
                    for (int i = 0; i < repeats; i++) {
                        results[i % results.length] = work.apply(a);
                    }
                    return results[0];
                },
                result ->
                        Answers.require(name, result.subtract(ours).getFrobeniusNorm() / ours.getFrobeniusNorm() / n));
        double[] times = Stopwatch.best(job.apply(member.ours()), job.apply(member.original()));
        Report.row(name, times[0] * 1000 / repeats, "Commons Math", times[1] * 1000 / repeats, n == 1000 ? 0.2 : 1);
    }

    private static Job<?> job(Problem problem, int repeats, Function<RealMatrix, EigenDecomposition> solver) {
        RealMatrix a = new Array2DRowRealMatrix(problem.a().toArray());
        return new Job<>(
                () -> {
                    EigenDecomposition[] results = new EigenDecomposition[repeats];
                    for (int i = 0; i < repeats; i++) {
                        results[i] = solver.apply(a);
                        results[i].getV();
                    }
                    return results[repeats - 1];
                },
                e -> Answers.checkVectors(
                        e.getClass().getSimpleName(),
                        problem.a(),
                        Matrix.of(e.getV().getData()),
                        Matrix.of(e.getD().getData())));
    }
}
