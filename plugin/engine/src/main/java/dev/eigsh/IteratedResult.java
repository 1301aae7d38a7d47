package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.List;

/** A result that also tells how its iteration went. Only eigsh extends it. */
public abstract class IteratedResult extends Result implements Iteration {
    private static final long serialVersionUID = 1L;

    final transient Run run;

    IteratedResult(Block source, Run run) {
        super(source);
        this.run = run;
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
        return run.history();
    }
}
