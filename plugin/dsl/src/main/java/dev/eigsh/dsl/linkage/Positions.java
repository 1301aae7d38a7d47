package dev.eigsh.dsl.linkage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list that is one index, where Groovy would pass {@code v[2, 0]} and {@code v[[2, 0]]} alike. The compiler writes the
 * calls of this class.
 *
 * @param <T> the type of the elements
 */
public final class Positions<T extends @Nullable Object> extends ArrayList<T> {
    private static final long serialVersionUID = 1L;

    /** A copy of these elements. */
    public Positions(Collection<? extends T> elements) {
        super(elements);
    }

    /** The same for a list that was written between the brackets of an index. */
    public static <T extends @Nullable Object> List<T> of(List<T> literal) {
        return new Positions<>(literal);
    }
}
