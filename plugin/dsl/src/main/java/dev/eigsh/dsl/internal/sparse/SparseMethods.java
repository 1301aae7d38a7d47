package dev.eigsh.dsl.internal.sparse;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.GroovyTypes;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The properties and methods of a sparse matrix, and the options of the functions that make one. */
public final class SparseMethods {

    private SparseMethods() {}

    public static int getRows(LinearOperator self) {
        return self.rows();
    }

    public static int getCols(LinearOperator self) {
        return self.cols();
    }

    public static List<Integer> getShape(LinearOperator self) {
        return new ArrayList<>(List.of(self.rows(), self.cols()));
    }

    public static int getNnz(SparseMatrix self) {
        return self.nnz();
    }

    public static List<String> getRowLabels(SparseMatrix self) {
        return self.rowLabels();
    }

    public static List<String> getColLabels(SparseMatrix self) {
        return self.colLabels();
    }

    public static SparseMatrix getT(SparseMatrix self) {
        return self.transpose();
    }

    public static SparseMatrix getH(SparseMatrix self) {
        return self.adjoint();
    }

    public static SparseMatrix laplacian(SparseMatrix self, Map<String, ?> options) {
        return Tables.LAPLACIAN.read(options) ? self.normalizedLaplacian() : self.laplacian();
    }

    public static Matrix laplacian(Matrix self, Map<String, ?> options) {
        return Tables.LAPLACIAN.read(options) ? self.normalizedLaplacian() : self.laplacian();
    }

    static final class Tables {

        /** The arguments of {@code operator}. */
        record OperatorArguments(
                boolean symmetric, @Nullable Closure<?> adjoint) {}

        private static final ValueType<List<Integer>> SHAPE = new ValueType<>(
                "two sizes such as [3, 4]",
                List.of(),
                value -> value instanceof List<?> sizes
                                && sizes.size() == 2
                                && sizes.stream().allMatch(size -> size != null && ValueType.INTEGER.accepts(size))
                        ? Optional.of(sizes.stream()
                                .map(size -> ((Number) size).intValue())
                                .toList())
                        : Optional.empty());

        static final OptionTable<List<Integer>> SPARSE = OptionTable.of("sparse", List.<Integer>of())
                .with("shape", SHAPE, (none, shape) -> shape, "the numbers of rows and columns (default just enough)");

        static final OptionTable<Boolean> LAPLACIAN = OptionTable.of("laplacian", false)
                .with(
                        "normalized",
                        ValueType.FLAG,
                        (none, normalized) -> normalized,
                        "scales both sides by the inverse roots of the degrees (default false)");

        static final OptionTable<OperatorArguments> OPERATOR = OptionTable.of(
                        "operator", new OperatorArguments(false, null))
                .with(
                        "symmetric",
                        ValueType.FLAG,
                        (given, symmetric) -> new OperatorArguments(symmetric, given.adjoint()),
                        "declares it symmetric or Hermitian, which is checked (default false)")
                .with(
                        "adjoint",
                        GroovyTypes.CLOSURE,
                        (given, adjoint) -> new OperatorArguments(given.symmetric(), adjoint),
                        "the product with the conjugate transpose, for svds (default none)");
    }
}
