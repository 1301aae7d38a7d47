package dev.eigsh.dsl.internal.options;

import java.util.Optional;

/** The named arguments of the methods that draw. Each table reads to the title, if one is given. */
public final class PictureTables {
    private static final ValueType<String> TEXT =
            ValueType.instanceOf(CharSequence.class, "a string").map(CharSequence::toString);

    public static final OptionTable<Optional<String>> PLOT = OptionTable.of("plot", Optional.<String>empty())
            .with("title", TEXT, (none, title) -> Optional.of(title), "the line above the picture; '' for none");

    public static final OptionTable<Optional<String>> SPY = PLOT.forMethod("spy");

    private PictureTables() {}
}
