package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.driver.SchurDriver;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Factors;
import java.util.Map;
import java.util.function.Predicate;

/** A = Q T Qᴴ, with T upper triangular, except that a real T has a block [[a, b], [c, a]], b c &lt; 0, for each pair. */
public final class Schur extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block t;
    private final transient Block eigenvalues;
    private final transient int leading;

    Schur(Block a, Block q, Block t, Block eigenvalues, int leading) {
        super(a);
        this.leading = leading;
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

    /**
     * The form with the chosen values first, so that the first {@link #selected()} columns of Q span their invariant
     * subspace. Each group keeps its order. In a real form, either member of a pair chooses both.
     *
     * @throws SingularMatrixException if a real form has a pair too close to another value to be parted from it
     */
    public Schur reorder(Predicate<Complex> choice) {
        boolean[] chosen = new boolean[t.rows];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = choice.test(eigenvalues.entry(k, 0));
        }
        SchurDriver.Reordered moved = Engine.compute(source, context -> SchurDriver.reorder(context, q, t, chosen));
        return new Schur(
                source, moved.form().q(), moved.form().t(), moved.form().values(), moved.selected());
    }

    /** How many values the last {@link #reorder} chose; 0 without one. */
    public int selected() {
        return leading;
    }

    /** The form in which T is triangular, with complex factors. */
    public Schur toComplex() {
        Factors factors = Engine.compute(source, context -> SchurDriver.triangular(context, q, t, eigenvalues));
        return new Schur(source, factors.q(), factors.form(), eigenvalues, leading);
    }

    @Override
    double measure(Residuals of) {
        return of.twoSided(q, t, q);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.SCHUR, source, q, t, eigenvalues, leading);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("Q", q()), Map.entry("T", t()));
    }
}
