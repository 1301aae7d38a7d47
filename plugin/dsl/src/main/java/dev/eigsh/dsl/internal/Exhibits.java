package dev.eigsh.dsl.internal;

import dev.eigsh.Gallery;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import java.util.List;
import java.util.function.Function;

/** The {@link Gallery} by name. */
public final class Exhibits {
    /** {@code usage} shows the arguments; those after the first are optional. */
    private record Exhibit(String name, String usage, Function<Call, Matrix> builder) {}

    private static final List<Exhibit> ALL = List.of(
            new Exhibit("clement", "n", call -> Gallery.clement(call.whole(0))),
            new Exhibit("companion", "coefficients", call -> Gallery.companion(call.vector(0))),
            new Exhibit("cyclic", "n", call -> Gallery.cyclic(call.whole(0))),
            new Exhibit("frank", "n", call -> Gallery.frank(call.whole(0))),
            new Exhibit(
                    "grcar",
                    "n, superdiagonals",
                    call -> Gallery.grcar(call.whole(0), call.has(1) ? call.whole(1) : 3)),
            new Exhibit("hilbert", "n", call -> Gallery.hilbert(call.whole(0))),
            new Exhibit("jordan", "n, value", call -> Gallery.jordan(call.whole(0), call.has(1) ? call.real(1) : 1)),
            new Exhibit("laplacian", "n", call -> Gallery.laplacian(call.whole(0))),
            new Exhibit("magic", "n", call -> Gallery.magic(call.whole(0))),
            new Exhibit("spectrum", "values", call -> Gallery.spectrum(call.vector(0), call.seed)),
            new Exhibit(
                    "toeplitz",
                    "column, row",
                    call -> Gallery.toeplitz(
                            call.vector(0),
                            call.has(1) ? call.vector(1) : call.vector(0).conj())),
            new Exhibit("wilkinson", "n", call -> Gallery.wilkinson(call.whole(0))));

    private Exhibits() {}

    public static List<String> names() {
        return ALL.stream().map(Exhibit::name).toList();
    }

    public static Matrix build(String name, Object[] arguments, long seed) {
        Exhibit exhibit = ALL.stream()
                .filter(candidate -> candidate.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidOptionException("The gallery has no '" + name + "', only "
                        + String.join(", ", names()) + Spelling.didYouMean(name, names())));
        Call call = new Call(exhibit, arguments, seed);
        if (!call.has(0)
                || call.has((int) exhibit.usage.chars().filter(c -> c == ',').count() + 1)) {
            throw call.misuse();
        }
        return exhibit.builder.apply(call);
    }

    private static final class Call {
        private final Exhibit exhibit;
        private final Object[] arguments;
        private final long seed;

        Call(Exhibit exhibit, Object[] arguments, long seed) {
            this.exhibit = exhibit;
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
            String kind = exhibit.usage.startsWith("n") ? "a whole number n" : "a list or a vector";
            return new InvalidOptionException(
                    "Call this one as gallery('" + exhibit.name + "', " + exhibit.usage + "), with " + kind + ".");
        }
    }
}
