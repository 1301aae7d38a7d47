package dev.eigsh;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** What every {@link Iteration} tells of how it went. */
record Run(String method, int iterations, boolean converged, List<Step> history) {
    /** An immutable list of steps that prints as a table. */
    static final class History extends AbstractList<Step> implements RandomAccess {
        private final List<Step> steps;

        History(List<Step> steps) {
            this.steps = List.copyOf(steps);
        }

        @Override
        public Step get(int index) {
            return steps.get(index);
        }

        @Override
        public int size() {
            return steps.size();
        }

        @Override
        public String toString() {
            return isEmpty() ? super.toString() : Display.defaults().format(steps);
        }
    }
}
