package dev.eigsh.dsl.internal.options;

import dev.eigsh.IterationOptions;
import java.util.ArrayList;
import java.util.List;

/** The arguments of an iterative method: its own, and those that say when it stops and who watches. */
public record Watched<M>(M method, IterationOptions iteration) {
    /** The rows of both tables in one. */
    static <M> OptionTable<Watched<M>> table(OptionTable<M> own, OptionTable<IterationOptions> shared) {
        List<Option<Watched<M>, ?>> rows = new ArrayList<>();
        for (Option<M, ?> row : own.options()) {
            rows.add(row.within(Watched<M>::method, (both, method) -> new Watched<>(method, both.iteration)));
        }
        for (Option<IterationOptions, ?> row : shared.options()) {
            rows.add(row.within(Watched<M>::iteration, (both, iteration) -> new Watched<>(both.method, iteration)));
        }
        return new OptionTable<>(own.method(), new Watched<>(own.defaults(), shared.defaults()), List.copyOf(rows));
    }
}
