package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.List;
import java.util.Map;

/** One eigenvalue and its vector, from a vector iteration. */
public final class Eigenpair implements Iteration {
    private final Block a;
    private final Block eigenvector;
    private final Complex eigenvalue;
    private final Run run;

    Eigenpair(Block a, Block eigenvector, Complex eigenvalue, Run run) {
        this.a = a;
        this.eigenvector = eigenvector;
        this.eigenvalue = eigenvalue;
        this.run = run;
    }

    /** The vector, of length 1, with its largest entry real and positive. */
    public Matrix vector() {
        return Matrix.sharing(eigenvector);
    }

    /** The Rayleigh quotient of the vector. */
    public Complex value() {
        return eigenvalue;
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

    @Override
    public double residual() {
        return Results.residual(a, of -> of.eigenpairs(eigenvector, Block.of(eigenvalue)));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(
                Map.entry("vector", vector()),
                Map.entry("value", eigenvalue.im() == 0 ? (Object) eigenvalue.re() : eigenvalue));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
