package dev.eigsh.dsl.internal.options;

import dev.eigsh.Matrix;
import java.util.List;
import java.util.Optional;

/** The named arguments of the methods that draw. */
public final class PictureTables {
    private static final String TITLE = "the line above the picture; '' for none";

    private static final ValueType<String> TEXT =
            ValueType.instanceOf(CharSequence.class, "a string").map(CharSequence::toString);

    public static final OptionTable<Optional<String>> PLOT = OptionTable.of("plot", Optional.<String>empty())
            .with("title", TEXT, (none, title) -> Optional.of(title), TITLE);

    public static final OptionTable<Optional<String>> SPY = PLOT.forMethod("spy");

    /** The arguments of a plot of pseudospectra. */
    public record Contours(Optional<String> title, Matrix levels) {}

    public static final OptionTable<Contours> CONTOURS = OptionTable.of(
                    "plot", new Contours(Optional.empty(), Matrix.vector()))
            .with("title", TEXT, (contours, title) -> new Contours(Optional.of(title), contours.levels()), TITLE)
            .with(
                    "levels",
                    new ValueType<>("a list of numbers", List.of(), Parts::vector),
                    (contours, levels) -> new Contours(contours.title(), levels),
                    "for pseudospectra, the sizes whose contours are drawn");

    private PictureTables() {}
}
