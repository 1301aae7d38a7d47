package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.driver.SchurDriver;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Factors;
import java.util.Map;

/** A = Q T Qᴴ, with T upper triangular, except that a real T has a block [[a, b], [c, a]], b c &lt; 0, for each pair. */
public final class Schur extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block t;
    private final transient Block eigenvalues;

    Schur(Block a, Block q, Block t, Block eigenvalues) {
        super(a);
        this.q = q;
        this.t = t;
        this.eigenvalues = eigenvalues;
    }

    /** The orthogonal or unitary factor. */
    public Matrix q() {
        return Matrix.sharing(q);
    }

    /** The Schur form. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    /** The eigenvalues, in the order of T's diagonal. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
    }

    /** The form in which T is triangular, with complex factors. */
    public Schur toComplex() {
        Factors factors = Engine.compute(source, context -> SchurDriver.triangular(context, q, t, eigenvalues));
        return new Schur(source, factors.q(), factors.form(), eigenvalues);
    }

    @Override
    double measure(Residuals of) {
        return of.twoSided(q, t, q);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.SCHUR, source, q, t, eigenvalues);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("T", t()));
    }
}
