package dev.eigsh;

import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.schur.SchurFactors;
import dev.eigsh.internal.problem.textbook.Watched;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** Where the LR algorithm stopped: A S = S T, with T triangular if it converged, but for blocks of complex pairs. */
public final class LrIteration extends IteratedResult {
    private static final long serialVersionUID = 1L;

    private final transient Block s;
    private final transient Block t;
    private final transient Block eigenvalues;

    LrIteration(Block a, Watched<SchurFactors> found) {
        this(a, found.state().q(), found.state().t(), found.state().values(), found.run());
    }

    private LrIteration(Block a, Block s, Block t, Block eigenvalues, Run run) {
        super(a, run);
        this.s = s;
        this.t = t;
        this.eigenvalues = eigenvalues;
    }

    /** The product of all the steps' L. The larger its entries, the less accurate T is. */
    public Matrix s() {
        return withRowNames(s);
    }

    /** The last iterate. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    /** The eigenvalues along T's diagonal. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
    }

    @Override
    double measure(Residuals of) {
        return of.intertwined(s, t);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.LR_ITERATION, source, s, t, eigenvalues, run);
    }

    static LrIteration read(Block a, StoredFields.Reader in) throws IOException {
        return new LrIteration(a, in.block(a.rows, a.cols), in.block(a.cols, a.rows), in.block(a.cols, 1), in.run());
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("T", t()), Map.entry("values", values()));
    }
}
