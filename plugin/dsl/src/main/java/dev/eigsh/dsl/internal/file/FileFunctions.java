package dev.eigsh.dsl.internal.file;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFiles;
import java.util.Map;

/** {@code load} with named arguments. */
public final class FileFunctions {
    private FileFunctions() {}

    public static Matrix load(Map<String, ?> options, Object file) {
        return MatrixFiles.load(UserPaths.of(file.toString()), loadOptions().read(options));
    }

    public static OptionTable<LoadOptions> loadOptions() {
        return FileMethods.Tables.LOAD;
    }
}
