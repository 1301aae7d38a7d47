package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import java.io.IOException;
import java.util.LinkedHashMap;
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

        SchurProblem.Reordered moved =
                SchurProblem.reorder(q, t, chosen(eigenvalues, choice)).run();
        return new Schur(source, moved.q(), moved.t(), moved.values(), moved.selected());
    }

    /** How many values the last {@link #reorder} chose; 0 without one. */
    public int selected() {
        return leading;
    }

    /** The form in which T is triangular, with complex factors. */
    public Schur toComplex() {
        Factors factors = SchurProblem.triangular(q, t, eigenvalues).run();
        return new Schur(source, factors.q(), factors.form(), eigenvalues, leading);
    }

    @Override
    String title() {
        return "Schur form: A == Q * T * Q.H";
    }

    @Override
    double measure(Residuals of) {
        return of.twoSided(q, t, q);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.SCHUR, source, q, t, eigenvalues, leading);
    }

    static Schur read(Block a, StoredFields.Reader in) throws IOException {
        return new Schur(a, in.block(a.rows, a.cols), in.block(a.cols, a.rows), in.block(a.cols, 1), in.count(a.cols));
    }

    @Override
    Map<String, Object> shownParts() {
        Map<String, Object> shown = new LinkedHashMap<>(parts());
        shown.put("values", values());
        if (leading > 0) {
            shown.put("selected", leading);
        }
        return shown;
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("T", t()));
    }
}
