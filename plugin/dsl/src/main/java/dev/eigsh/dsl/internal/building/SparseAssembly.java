package dev.eigsh.dsl.internal.building;

import dev.eigsh.dsl.internal.value.SparseMatrices;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that build a matrix from others, for operands of which at least one is sparse. */
public final class SparseAssembly {

    public static final Set<String> NAMES = Set.of("block", "hstack", "vstack", "blockDiag", "kron");

    private SparseAssembly() {}

    /** Whether a sparse matrix is among these operands, or in a list or a row of them. */
    public static boolean occursIn(@Nullable Object operands) {
        return operands instanceof Object[] array
                ? occursIn(Arrays.asList(array))
                : operands instanceof SparseMatrix
                        || (operands instanceof List<?> list && list.stream().anyMatch(SparseAssembly::occursIn));
    }

    public static SparseMatrix block(List<?> rows) {
        return SparseMatrix.block(AssemblyFunctions.rowsOfBlocks(rows).stream()
                .map(row -> row.stream()
                        .<@Nullable SparseMatrix>map(
                                part -> AssemblyFunctions.isZero(part) ? null : SparseMatrices.operand(part))
                        .toArray(SparseMatrix[]::new))
                .toArray(SparseMatrix[][]::new));
    }

    public static SparseMatrix hstack(Object[] parts) {
        return SparseMatrix.block(stacked(parts).toArray(SparseMatrix[]::new));
    }

    public static SparseMatrix vstack(Object[] parts) {
        return SparseMatrix.block(
                stacked(parts).map(part -> new SparseMatrix[] {part}).toArray(SparseMatrix[][]::new));
    }

    public static SparseMatrix blockDiag(Object[] parts) {
        return SparseMatrix.blockDiag(operands(parts).toArray(SparseMatrix[]::new));
    }

    public static SparseMatrix kron(Object[] factors) {
        return operands(factors).reduce(SparseMatrix::kron).orElseThrow();
    }

    private static Stream<SparseMatrix> stacked(Object[] parts) {
        return operands(parts).filter(part -> part.rows() > 0 || part.cols() > 0);
    }

    private static Stream<SparseMatrix> operands(Object[] given) {
        return AssemblyFunctions.listed(given).stream().map(SparseMatrices::operand);
    }
}
