package dev.eigsh.bench;

import dev.eigsh.Matrix;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** The other JVM libraries, each starting from its own matrix type, and computing values and vectors. */
enum JvmPeer {
    COMMONS_MATH("Commons Math"),
    EJML("EJML"),
    OJALGO("ojAlgo");

    final String title;

    JvmPeer(String title) {
        this.title = title;
    }

    Job<?> eig(Problem problem) {
        Function<Problem, Job<?>> job = switch (this) {
            case COMMONS_MATH -> this::commonsMath;
            case EJML -> this::ejml;
            case OJALGO -> this::ojAlgo;
        };
        return job.apply(problem);
    }

    private Job<?> commonsMath(Problem problem) {
        RealMatrix a = new Array2DRowRealMatrix(problem.a().toArray());
        return new Job<>(
                () -> {
                    EigenDecomposition e = new EigenDecomposition(a);
                    e.getV();
                    return e;
                },
                e -> check(
                        problem,
                        e.getRealEigenvalues(),
                        e.getImagEigenvalues(),
                        e.getV().getData(),
                        e.getD().getData()));
    }

    /** EJML computes no vectors for complex values, so its answer is checked by the values. */
    private Job<?> ejml(Problem problem) {
        int n = problem.order();
        DMatrixRMaj a = new DMatrixRMaj(problem.a().toArray());
        return new Job<>(
                () -> {
                    EigenDecomposition_F64<DMatrixRMaj> e = DecompositionFactory_DDRM.eig(n, true, problem.symmetric());
                    Answers.require(title, e.decompose(a.copy()) ? 0 : 1);
                    return e;
                },
                e -> Answers.checkValues(
                        title,
                        problem.a(),
                        Matrix.of(
                                Matrix.generate(n, 1, (i, j) -> e.getEigenvalue(i).real),
                                Matrix.generate(n, 1, (i, j) -> e.getEigenvalue(i).imaginary))));
    }

    private Job<?> ojAlgo(Problem problem) {
        R064Store a = R064Store.FACTORY.copy(RawStore.wrap(problem.a().toArray()));
        return new Job<>(
                () -> {
                    Eigenvalue<Double> e = Eigenvalue.R064.make(a, problem.symmetric());
                    Answers.require(title, e.decompose(a) ? 0 : 1);
                    e.getV();
                    return e;
                },
                e -> {
                    double[] re = e.getEigenvalues().stream()
                            .mapToDouble(z -> z.getReal())
                            .toArray();
                    double[] im = e.getEigenvalues().stream()
                            .mapToDouble(z -> z.getImaginary())
                            .toArray();
                    check(problem, re, im, e.getV().toRawCopy2D(), e.getD().toRawCopy2D());
                });
    }

    private void check(Problem problem, double[] re, double[] im, double[][] vectors, double[][] d) {
        Answers.checkValues(title, problem.a(), Answers.values(re, im));
        Answers.checkVectors(title, problem.a(), Matrix.of(vectors), Matrix.of(d));
    }
}
