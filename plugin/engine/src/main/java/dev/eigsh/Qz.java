package dev.eigsh;

import dev.eigsh.internal.pencil.PencilValues;
import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.pencil.QzProblem;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** A = Q S Zᴴ and B = Q T Zᴴ, with S and T upper triangular, except that a real S has a 2×2 block for each complex pair. */
public final class Qz extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block second;
    private final transient QzProblem.QzFactors form;

    Qz(Block a, Block second, QzProblem.QzFactors form) {
        super(a);
        this.second = second;
        this.form = form;
    }

    /** The left unitary factor. */
    public Matrix q() {
        return Matrix.sharing(form.q());
    }

    /** The right unitary factor. */
    public Matrix z() {
        return Matrix.sharing(form.z());
    }

    /** A's form. */
    public Matrix s() {
        return Matrix.sharing(form.s());
    }

    /** B's form, with a real non-negative diagonal. */
    public Matrix t() {
        return Matrix.sharing(form.t());
    }

    /** The eigenvalues, in the order of the diagonals. One is infinite where T has a zero, and NaN where S has one too. */
    public Matrix values() {
        return Matrix.owning(PencilValues.of(form.s(), form.t()));
    }

    /**
     * The form with the chosen values first, so that the first {@link #selected()} columns of Z and of Q span their right
     * and left deflating subspaces. Each group keeps its order. In a real form, either member of a pair chooses both.
     *
     * @throws SingularMatrixException if a value is too close to another to be parted from it
     */
    public Qz reorder(Predicate<Complex> choice) {
        return new Qz(
                source,
                second,
                QzProblem.reorder(form, chosen(values().frozen(), choice)).run());
    }

    /** How many values the last {@link #reorder} chose; 0 without one. */
    public int selected() {
        return form.selected();
    }

    @Override
    String title() {
        return "Generalized Schur form: A == Q * S * Z.H, B == Q * T * Z.H";
    }

    @Override
    double measure(Residuals of) {
        return Math.max(
                of.twoSided(form.q(), form.s(), form.z()), of.against(second).twoSided(form.q(), form.t(), form.z()));
    }

    @Override
    Stored stored() {
        return selected() == 0
                ? new Stored(Stored.Kind.QZ, source, second, form.q(), form.z(), form.s(), form.t())
                : new Stored(
                        Stored.Kind.ORDERED_QZ, source, selected(), second, form.q(), form.z(), form.s(), form.t());
    }

    static Qz read(Block a, StoredFields.Reader in) throws IOException {
        return read(a, 0, in);
    }

    static Qz readOrdered(Block a, StoredFields.Reader in) throws IOException {
        return read(a, in.count(a.rows), in);
    }

    private static Qz read(Block a, int selected, StoredFields.Reader in) throws IOException {
        int n = a.cols;
        return new Qz(
                a,
                in.block(a.rows, n),
                new QzProblem.QzFactors(in.block(n, a.rows), in.block(n, n), in.block(n, n), in.block(n, n), selected));
    }

    @Override
    Map<String, Object> shownParts() {
        Map<String, Object> shown = new LinkedHashMap<>(parts());
        if (selected() > 0) {
            shown.put("values", values());
            shown.put("selected", selected());
        }
        return shown;
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("Z", z()), Map.entry("S", s()), Map.entry("T", t()));
    }
}
