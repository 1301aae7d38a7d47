package dev.eigsh.bench;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Work to be timed, and the check of its answer, which is not timed. */
record Job<T>(Supplier<T> work, Consumer<T> check) {
    /** Runs once, and returns the milliseconds that it took. */
    double time(boolean checked) {
        long start = System.nanoTime();
        T answer = work.get();
        long elapsed = System.nanoTime() - start;
        if (checked) {
            check.accept(answer);
        }
        return elapsed / 1e6;
    }
}
