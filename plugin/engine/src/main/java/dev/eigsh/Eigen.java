package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A V = V diag(values). Each vector has length 1, and its largest entry is real and positive. */
public final class Eigen implements Decomposition {
    private final Block a;
    private final Block eigenvectors;
    private final Block eigenvalues;
    private final String algorithm;

    Eigen(Block a, Block eigenvectors, Block eigenvalues, String algorithm) {
        this.a = a;
        this.eigenvectors = eigenvectors;
        this.eigenvalues = eigenvalues;
        this.algorithm = algorithm;
    }

    /** The eigenvectors, as columns. */
    public Matrix vectors() {
        return Matrix.sharing(eigenvectors);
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
    public double residual() {
        return Results.residual(a, of -> of.eigenpairs(eigenvectors, eigenvalues));
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("vectors", vectors()), Map.entry("values", values()));
    }

    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
