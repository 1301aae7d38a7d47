package dev.eigsh.dsl.internal.few;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.StructureException;
import dev.eigsh.dsl.internal.options.GroovyTypes;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.internal.value.SparseMatrices;
import dev.eigsh.sparse.EigsOptions;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.PartialSvd;
import dev.eigsh.sparse.SparseMatrix;
import dev.eigsh.sparse.Which;
import java.util.List;
import java.util.Map;

/** {@code eigs} and {@code svds}, and the parts of their results. */
public final class FewMethods {

    private FewMethods() {}

    public static PartialEigen eigs(LinearOperator self, Number k) {
        return self.eigs(count(k));
    }

    public static PartialEigen eigs(LinearOperator self, Map<String, ?> options) {
        return self.eigs(Tables.EIGS.read(options));
    }

    /** The operand is the number of values, or with {@code between} an M. */
    public static PartialEigen eigs(LinearOperator self, Map<String, ?> options, Object operand) {
        EigsOptions given = Tables.EIGS.read(options);
        return operand instanceof Number k
                ? self.eigs(count(k), given)
                : entries(self).eigs(SparseMatrices.operand(operand), given);
    }

    public static PartialEigen eigs(LinearOperator self, Object m, Number k) {
        return eigs(self, Map.of(), m, k);
    }

    public static PartialEigen eigs(LinearOperator self, Map<String, ?> options, Number k) {
        return eigs(self, options, (Object) k);
    }

    public static PartialEigen eigs(LinearOperator self, Map<String, ?> options, Object m, Number k) {
        return entries(self).eigs(SparseMatrices.operand(m), count(k), Tables.EIGS.read(options));
    }

    public static PartialEigen eigs(Matrix self, Number k) {
        return self.eigs(count(k));
    }

    public static PartialEigen eigs(Matrix self, Map<String, ?> options) {
        return eigs(LinearOperator.of(self), options);
    }

    public static PartialEigen eigs(Matrix self, Map<String, ?> options, Object operand) {
        return eigs(operand instanceof Number ? LinearOperator.of(self) : SparseMatrix.of(self), options, operand);
    }

    public static PartialEigen eigs(Matrix self, Object m, Number k) {
        return eigs(self, Map.of(), m, k);
    }

    public static PartialEigen eigs(Matrix self, Map<String, ?> options, Number k) {
        return eigs(self, options, (Object) k);
    }

    public static PartialEigen eigs(Matrix self, Map<String, ?> options, Object m, Number k) {
        return eigs(SparseMatrix.of(self), options, m, k);
    }

    public static PartialSvd svds(LinearOperator self, Number k) {
        return self.svds(count(k));
    }

    public static PartialSvd svds(LinearOperator self, Map<String, ?> options, Number k) {
        return self.svds(count(k), Tables.SVDS.read(options));
    }

    public static PartialSvd svds(Matrix self, Number k) {
        return self.svds(count(k));
    }

    public static PartialSvd svds(Matrix self, Map<String, ?> options, Number k) {
        return svds(LinearOperator.of(self), options, k);
    }

    public static Matrix getVectors(PartialEigen self) {
        return self.vectors();
    }

    public static Matrix getValues(PartialEigen self) {
        return self.values();
    }

    public static int getProducts(PartialEigen self) {
        return self.products();
    }

    public static Matrix getValues(PartialSvd self) {
        return self.values();
    }

    public static Matrix getV(PartialSvd self) {
        return self.v();
    }

    public static int getProducts(PartialSvd self) {
        return self.products();
    }

    private static int count(Number k) {
        return Scalars.integer("The number of values", k);
    }

    private static SparseMatrix entries(LinearOperator operator) {
        if (operator instanceof SparseMatrix matrix) {
            return matrix;
        }
        throw new StructureException(
                "eigs with an M needs the entries of A, which an operator lacks; give a sparse matrix,"
                        + " or make the operator return M.solve(A * x).");
    }

    private static final class Tables {

        private static final ValueType<Complex> TARGET =
                new ValueType<>("a real or complex number", List.of(), Scalars::number);

        static final OptionTable<EigsOptions> EIGS = steering(OptionTable.of("eigs", EigsOptions.defaults())
                .with(
                        "which",
                        ValueType.oneOf(List.of(Which.values())),
                        EigsOptions::which,
                        "the end of the spectrum; largest and smallest go by the real part (default 'magnitude')")
                .with("near", TARGET, EigsOptions::near, "takes the values nearest to this (default none)")
                .with(
                        "between",
                        GroovyTypes.INTERVAL,
                        (options, ends) -> options.between(ends.low(), ends.high()),
                        "takes all values of a symmetric problem in a closed interval (default none)"));

        static final OptionTable<EigsOptions> SVDS = steering(OptionTable.of("svds", EigsOptions.defaults()));

        private static OptionTable<EigsOptions> steering(OptionTable<EigsOptions> table) {
            return table.with(
                            "tol",
                            ValueType.NUMBER,
                            EigsOptions::tol,
                            "the relative residual at which a value has converged (default rounding)")
                    .with(
                            "maxIterations",
                            ValueType.INTEGER,
                            EigsOptions::maxIterations,
                            "the number of restarts after which it fails (default ample)")
                    .with(
                            "start",
                            GroovyTypes.vector("a vector"),
                            EigsOptions::start,
                            "the first vector (default a fixed one with no pattern)")
                    .with("trace", ValueType.FLAG, EigsOptions::trace, "keeps every step, as history (default false)")
                    .with(
                            "onStep",
                            GroovyTypes.CLOSURE,
                            (options, listener) -> options.onStep(listener::call),
                            "is called with each step (default none)");
        }
    }
}
