package dev.eigsh.dsl.internal.building;

import dev.eigsh.Gallery;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.spi.Spelling;
import java.util.List;
import java.util.function.Function;

/** The {@link Gallery} by name. */
final class GalleryByName {
    /** {@code usage} shows the arguments; those after the first are optional. */
    private record Recipe(String name, String usage, Function<Arguments, Matrix> builder) {}

    private static final List<Recipe> ALL = List.of(
            new Recipe("clement", "n", given -> Gallery.clement(given.whole(0))),
            new Recipe("companion", "coefficients", given -> Gallery.companion(given.vector(0))),
            new Recipe("cyclic", "n", given -> Gallery.cyclic(given.whole(0))),
            new Recipe("frank", "n", given -> Gallery.frank(given.whole(0))),
            new Recipe(
                    "grcar",
                    "n, superdiagonals",
                    given -> Gallery.grcar(given.whole(0), given.has(1) ? given.whole(1) : 3)),
            new Recipe("hilbert", "n", given -> Gallery.hilbert(given.whole(0))),
            new Recipe("jordan", "n, value", given -> Gallery.jordan(given.whole(0), given.has(1) ? given.real(1) : 1)),
            new Recipe("laplacian", "n", given -> Gallery.laplacian(given.whole(0))),
            new Recipe("magic", "n", given -> Gallery.magic(given.whole(0))),
            new Recipe("spectrum", "values", given -> Gallery.spectrum(given.vector(0), given.seed)),
            new Recipe(
                    "toeplitz",
                    "column, row",
                    given -> Gallery.toeplitz(
                            given.vector(0),
                            given.has(1) ? given.vector(1) : given.vector(0).conj())),
            new Recipe("wilkinson", "n", given -> Gallery.wilkinson(given.whole(0))));

    private GalleryByName() {}

    static List<String> names() {
        return ALL.stream().map(Recipe::name).toList();
    }

    static Matrix build(String name, Object[] arguments, long seed) {
        Recipe recipe = ALL.stream()
                .filter(candidate -> candidate.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidOptionException("The gallery has no '" + name + "', only "
                        + String.join(", ", names()) + Spelling.didYouMean(name, names())));
        Arguments given = new Arguments(recipe, arguments, seed);
        if (!given.has(0)
                || given.has((int) recipe.usage.chars().filter(c -> c == ',').count() + 1)) {
            throw given.misuse();
        }
        return recipe.builder.apply(given);
    }

    private static final class Arguments {
        private final Recipe recipe;
        private final Object[] arguments;
        private final long seed;

        Arguments(Recipe recipe, Object[] arguments, long seed) {
            this.recipe = recipe;
            this.arguments = arguments;
            this.seed = seed;
        }

        boolean has(int position) {
            return position < arguments.length;
        }

        int whole(int position) {
            return Scalars.whole(arguments[position])
                    .filter(n -> n == n.intValue())
                    .orElseThrow(this::misuse)
                    .intValue();
        }

        double real(int position) {
            if (arguments[position] instanceof Number number) {
                return number.doubleValue();
            }
            throw misuse();
        }

        Matrix vector(int position) {
            if (arguments[position] instanceof Number) {
                throw misuse();
            }
            return Matrices.column(arguments[position]);
        }

        InvalidOptionException misuse() {
            String kind = recipe.usage.startsWith("n") ? "a whole number n" : "a list or a vector";
            return new InvalidOptionException(
                    "Call this one as gallery('" + recipe.name + "', " + recipe.usage + "), with " + kind + ".");
        }
    }
}
