package dev.eigsh.dsl.internal.file;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFiles;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Map;

/** {@code load} with named arguments. */
public final class FileFunctions {
    private FileFunctions() {}

    public static Matrix load(Map<String, ?> options, Object file) {
        if (isSparse(options)) {
            throw new InvalidOptionException(
                    "This call of load is typed to give a dense matrix; write sparse: true in the call itself, or use MatrixFiles.loadSparse.");
        }
        return MatrixFiles.load(UserPaths.of(file.toString()), loadOptions().read(options));
    }

    public static SparseMatrix loadSparse(Map<String, ?> options, Object file) {
        return MatrixFiles.loadSparse(
                UserPaths.of(file.toString()), loadOptions().read(options));
    }

    public static boolean isSparse(Map<String, ?> options) {
        return Boolean.TRUE.equals(options.get("sparse"));
    }

    public static OptionTable<LoadOptions> loadOptions() {
        return FileMethods.Tables.LOAD;
    }
}
