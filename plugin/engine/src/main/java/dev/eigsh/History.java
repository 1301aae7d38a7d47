package dev.eigsh;

import dev.eigsh.internal.iteration.StepRecord;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list of steps that prints as a table. */
final class History extends AbstractList<Step> implements RandomAccess {
    private final List<Step> steps;

    History(List<StepRecord> records) {
        this.steps = records.stream().map(Step::new).toList();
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
