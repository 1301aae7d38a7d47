package dev.eigsh.dsl.internal.textbook;

import dev.eigsh.IterationOptions;
import dev.eigsh.dsl.internal.options.Option;
import dev.eigsh.dsl.internal.options.OptionTable;
import java.util.ArrayList;
import java.util.List;

/** The arguments of an iterative method: its own, and those that say when it stops and who watches. */
record IterationArguments<M>(M method, IterationOptions iteration) {
    /** The rows of both tables in one. */
    static <M> OptionTable<IterationArguments<M>> table(OptionTable<M> own, OptionTable<IterationOptions> shared) {
        List<Option<IterationArguments<M>, ?>> rows = new ArrayList<>();
        for (Option<M, ?> row : own.options()) {
            rows.add(row.within(
                    IterationArguments<M>::method, (both, method) -> new IterationArguments<>(method, both.iteration)));
        }
        for (Option<IterationOptions, ?> row : shared.options()) {
            rows.add(row.within(
                    IterationArguments<M>::iteration,
                    (both, iteration) -> new IterationArguments<>(both.method, iteration)));
        }
        return new OptionTable<>(
                own.method(), new IterationArguments<>(own.defaults(), shared.defaults()), List.copyOf(rows));
    }
}
