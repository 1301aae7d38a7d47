package dev.eigsh;

import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.text.ResultText;
import dev.eigsh.internal.text.Style;
import java.util.List;

/** A result that also tells how its iteration went. Only eigsh extends it. */
public abstract class IteratedResult extends Result implements Iteration {
    private static final long serialVersionUID = 1L;

    final transient Run run;
    private final transient History history;

    IteratedResult(Block source, Run run) {
        super(source);
        this.run = run;
        this.history = new History(run.steps());
    }

    @Override
    public String method() {
        return run.method();
    }

    @Override
    public int iterations() {
        return run.iterations();
    }

    @Override
    public boolean converged() {
        return run.converged();
    }

    @Override
    public List<Step> history() {
        return history;
    }

    @Override
    String title() {
        return ResultText.title(this);
    }

    @Override
    String text(Style style) {
        return super.text(style) + ResultText.history(this, style);
    }
}
