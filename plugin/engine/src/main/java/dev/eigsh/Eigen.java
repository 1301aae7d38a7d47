package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A V = V diag(values). Each vector has length 1, and its largest entry is real and positive. */
public final class Eigen extends Result {
    private static final long serialVersionUID = 1L;

    private final transient Block eigenvectors;
    private final transient Block eigenvalues;
    private final transient String algorithm;
    private final transient Labels labels;

    Eigen(Block a, Block eigenvectors, Block eigenvalues, String algorithm, Labels labels) {
        super(a);
        this.eigenvectors = eigenvectors;
        this.eigenvalues = eigenvalues;
        this.algorithm = algorithm;
        this.labels = labels;
    }

    /** The eigenvectors, as columns, with the matrix's labels on their rows. */
    public Matrix vectors() {
        return Matrix.sharing(eigenvectors, labels);
    }

    /** The eigenvalues in a column, which is real if they all are. */
    public Matrix values() {
        return Matrix.sharing(eigenvalues);
    }

    /** The algorithm that produced this result, such as "qr". */
    public String method() {
        return algorithm;
    }

    @Override
    double measure(Residuals of) {
        return of.eigenpairs(eigenvectors, eigenvalues);
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.EIGEN, source, eigenvalues, eigenvectors, algorithm, labels);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("vectors", vectors()), Map.entry("values", values()));
    }
}
