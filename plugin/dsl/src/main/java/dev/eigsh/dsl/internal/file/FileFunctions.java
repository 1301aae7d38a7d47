package dev.eigsh.dsl.internal.file;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.io.LoadOptions;
import dev.eigsh.io.MatrixFiles;
import java.nio.file.Path;
import java.util.Map;

/** {@code load} with named arguments. */
public final class FileFunctions {
    private FileFunctions() {}

    public static Matrix load(Map<String, ?> options, Object file) {
        return MatrixFiles.load(Path.of(file.toString()), loadOptions().read(options));
    }

    public static OptionTable<LoadOptions> loadOptions() {
        return FileMethods.Tables.LOAD;
    }
}
