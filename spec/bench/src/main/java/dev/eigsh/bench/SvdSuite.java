package dev.eigsh.bench;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import dev.eigsh.Engine;
import dev.eigsh.Matrix;
import dev.eigsh.Svd;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.bytedeco.javacpp.DoublePointer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** The SVD with vectors, on two threads. Each contender's factors must multiply back to the matrix. */
final class SvdSuite {
    private static final int N = 1000;
    private static final int THREADS = 2;
    private static final byte THIN = 'S';
    private static final Matrix A = Matrix.randn(N, N, N);

    private SvdSuite() {}

    static void run() {
        Report.heading("The SVD at n = " + N + ", vectors, two threads (ms)");
        Job<Svd> ours = new Job<>(
                () -> Engine.current().threads(THREADS).call(A::svd),
                svd -> check("eigsh", svd.u(), svd.values().toColumnMajor(), svd.v()));
        double[] times = Stopwatch.best(ours, lapack(), commonsMath(), ejml(), ojAlgo());
        List<String> peers = List.of("dgesdd", "Commons Math", "EJML", "ojAlgo");
        for (int i = 0; i < peers.size(); i++) {
            Report.row("svd " + N, times[0], peers.get(i), times[i + 1], i == 0 ? 2 : 1);
        }
    }

    private static Job<?> lapack() {
        double[] input = A.toColumnMajor();
        DoublePointer a = new DoublePointer(input);
        DoublePointer values = new DoublePointer(N);
        DoublePointer u = new DoublePointer((long) N * N);
        DoublePointer vt = new DoublePointer((long) N * N);
        return OpenBlas.job(
                THREADS,
                () -> LAPACKE_dgesdd(LAPACK_COL_MAJOR, THIN, N, N, a.put(input), N, values, u, N, vt, N),
                () -> check(
                        "dgesdd",
                        Matrix.ofColumnMajor(N, N, OpenBlas.read(u)),
                        OpenBlas.read(values),
                        Matrix.ofColumnMajor(N, N, OpenBlas.read(vt)).transpose()));
    }

    private static Job<?> commonsMath() {
        RealMatrix a = new Array2DRowRealMatrix(A.toArray());
        return new Job<>(
                () -> new SingularValueDecomposition(a),
                svd -> check(
                        "Commons Math",
                        Matrix.of(svd.getU().getData()),
                        svd.getSingularValues(),
                        Matrix.of(svd.getV().getData())));
    }

    private static Job<?> ejml() {
        DMatrixRMaj a = new DMatrixRMaj(A.toArray());
        return new Job<>(
                () -> {
                    SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
                    Answers.require("EJML", svd.decompose(a.copy()) ? 0 : 1);
                    return svd;
                },
                svd -> check(
                        "EJML",
                        Matrix.generate(N, N, svd.getU(null, false)::get),
                        svd.getSingularValues(),
                        Matrix.generate(N, N, svd.getV(null, false)::get)));
    }

    private static Job<?> ojAlgo() {
        R064Store a = R064Store.FACTORY.copy(RawStore.wrap(A.toArray()));
        return new Job<>(
                () -> {
                    SingularValue<Double> svd = SingularValue.R064.make(a);
                    Answers.require("ojAlgo", svd.decompose(a) ? 0 : 1);
                    svd.getU();
                    svd.getV();
                    return svd;
                },
                svd -> check(
                        "ojAlgo",
                        Matrix.of(svd.getU().toRawCopy2D()),
                        svd.getSingularValues().toRawCopy1D(),
                        Matrix.of(svd.getV().toRawCopy2D())));
    }

    private static void check(String who, Matrix u, double[] values, Matrix v) {
        Matrix product = u.times(Matrix.diagonal(Matrix.vector(values))).times(v.transpose());
        Answers.require(who, product.minus(A).norm() / A.norm());
    }
}
