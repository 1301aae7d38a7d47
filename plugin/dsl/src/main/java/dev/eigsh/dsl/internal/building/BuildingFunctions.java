package dev.eigsh.dsl.internal.building;

import static dev.eigsh.dsl.internal.options.ValueType.LONG;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;

/** The functions that make a random matrix or a test matrix. */
public final class BuildingFunctions {
    private BuildingFunctions() {}

    public static Matrix rand(Map<String, ?> options, int rows, int cols) {
        return Matrix.rand(rows, cols, seed(Tables.RAND, options));
    }

    public static Matrix randn(Map<String, ?> options, int rows, int cols) {
        return Matrix.randn(rows, cols, seed(Tables.RANDN, options));
    }

    public static List<String> gallery() {
        return GalleryByName.names();
    }

    public static Matrix gallery(Map<String, ?> options, CharSequence name, Object[] arguments) {
        return GalleryByName.build(name.toString(), arguments, seed(Tables.GALLERY, options));
    }

    private static long seed(OptionTable<OptionalLong> table, Map<String, ?> options) {
        return table.read(options).orElseGet(() -> ThreadLocalRandom.current().nextLong());
    }

    private static final class Tables {
        static final OptionTable<OptionalLong> RAND = OptionTable.of("rand", OptionalLong.empty())
                .with("seed", LONG, (none, seed) -> OptionalLong.of(seed), "gives the same matrix every time");

        static final OptionTable<OptionalLong> RANDN = RAND.forMethod("randn");

        static final OptionTable<OptionalLong> GALLERY = RAND.forMethod("gallery");
    }
}
