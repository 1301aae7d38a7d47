package dev.eigsh;

import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.schur.SchurFactors;
import dev.eigsh.internal.problem.textbook.Watched;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** Where the QR algorithm stopped: A = Q T Qᴴ, with T in Schur form if it converged. */
public final class QrIteration extends IteratedResult {
    private static final long serialVersionUID = 1L;

    private final transient Block q;
    private final transient Block t;
    private final transient Block eigenvalues;

    QrIteration(Block a, Watched<SchurFactors> found) {
        this(a, found.state().q(), found.state().t(), found.state().values(), found.run());
    }

    private QrIteration(Block a, Block q, Block t, Block eigenvalues, Run run) {
        super(a, run);
        this.q = q;
        this.t = t;
        this.eigenvalues = eigenvalues;
    }

    /** The orthogonal or unitary factor. */
    public Matrix q() {
        return withRowNames(q);
    }

    /** The last iterate. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    /** The eigenvalues along T's diagonal. In a block that has not deflated, the diagonal stands in for them. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
    }

    @Override
    double measure(Residuals of) {
        return of.twoSided(q, t, q);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.QR_ITERATION, source, q, t, eigenvalues, run);
    }

    static QrIteration read(Block a, StoredFields.Reader in) throws IOException {
        return new QrIteration(a, in.block(a.rows, a.cols), in.block(a.cols, a.rows), in.block(a.cols, 1), in.run());
    }

    @Override
    Map<String, Object> shownParts() {
        return named(Map.entry("Q", q()), Map.entry("T", t()), Map.entry("values", values()));
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("Q", q()), Map.entry("T", t()));
    }
}
