package dev.eigsh;

import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.textbook.RitzPairs;
import dev.eigsh.internal.problem.textbook.Watched;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** The eigenpairs of Jacobi's method, ascending, or the Ritz pairs of subspace iteration, largest first. */
public final class EigenIteration extends IteratedResult {
    private static final long serialVersionUID = 1L;

    private final transient Block eigenvectors;
    private final transient Block eigenvalues;
    private final transient Block q;
    private final transient Block t;

    EigenIteration(Block a, Watched<RitzPairs> found) {
        this(
                a,
                found.state().vectors(),
                found.state().values(),
                found.state().q(),
                found.state().t(),
                found.run());
    }

    private EigenIteration(Block a, Block eigenvectors, Block eigenvalues, Block q, Block t, Run run) {
        super(a, run);
        this.eigenvectors = eigenvectors;
        this.eigenvalues = eigenvalues;
        this.q = q;
        this.t = t;
    }

    /** The vectors, normalized as those of {@link Eigen} are. */
    public Matrix vectors() {
        return withRowNames(eigenvectors);
    }

    /** The values, in a column. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
    }

    /** The orthonormal basis that the iteration has reached. */
    public Matrix q() {
        return withRowNames(q);
    }

    /** Qᴴ A Q. */
    public Matrix t() {
        return Matrix.sharing(t);
    }

    @Override
    double measure(Residuals of) {
        return of.eigenpairs(eigenvectors, eigenvalues);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.EIGEN_ITERATION, source, eigenvectors, eigenvalues, q, t, run);
    }

    static EigenIteration read(Block a, StoredFields.Reader in) throws IOException {
        Block vectors = in.block(a.cols, StoredFields.ANY);
        int k = vectors.cols;
        return new EigenIteration(a, vectors, in.block(k, 1), in.block(a.rows, k), in.block(k, k), in.run());
    }

    @Override
    public Map<String, Object> parts() {
        return named(Map.entry("vectors", vectors()), Map.entry("values", values()));
    }
}
