package dev.eigsh.dsl.linkage;

import dev.eigsh.dsl.Eigsh;
import dev.eigsh.dsl.internal.building.SparseAssembly;
import dev.eigsh.dsl.internal.file.FileFunctions;
import dev.eigsh.sparse.SparseMatrix;
import java.util.List;
import java.util.Map;

/**
 * The functions whose result is dense or sparse, as their arguments say. Those of {@link Eigsh} are typed to give a dense
 * matrix, so in code without types the compiler writes the calls of this class in their place.
 */
public final class AnyStorage {

    private AnyStorage() {}

    /** As {@link Eigsh#load(Map, Object)}. */
    public static Object load(Map<String, ?> options, Object file) {
        return FileFunctions.isSparse(options) ? loadSparse(options, file) : FileFunctions.load(options, file);
    }

    /** For a typed call that has {@code sparse: true} in it. */
    public static SparseMatrix loadSparse(Map<String, ?> options, Object file) {
        return FileFunctions.loadSparse(options, file);
    }

    /** As {@link Eigsh#block}. */
    public static Object block(List<?> rows) {
        return SparseAssembly.occursIn(rows) ? SparseAssembly.block(rows) : Eigsh.block(rows);
    }

    /** As {@link Eigsh#hstack}. */
    public static Object hstack(Object... operands) {
        return SparseAssembly.occursIn(operands) ? SparseAssembly.hstack(operands) : Eigsh.hstack(operands);
    }

    /** As {@link Eigsh#vstack}. */
    public static Object vstack(Object... operands) {
        return SparseAssembly.occursIn(operands) ? SparseAssembly.vstack(operands) : Eigsh.vstack(operands);
    }

    /** As {@link Eigsh#blockDiag}. */
    public static Object blockDiag(Object... operands) {
        return SparseAssembly.occursIn(operands) ? SparseAssembly.blockDiag(operands) : Eigsh.blockDiag(operands);
    }

    /** As {@link Eigsh#kron}. */
    public static Object kron(Object... operands) {
        return SparseAssembly.occursIn(operands) ? SparseAssembly.kron(operands) : Eigsh.kron(operands);
    }
}
