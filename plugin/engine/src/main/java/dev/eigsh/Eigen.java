package dev.eigsh;

import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** A V = V diag(values). Each vector has length 1, and its largest entry is real and positive. */
public final class Eigen implements Decomposition {
    private final Block a;
    private final Block vectors;
    private final Block values;
    private final String method;

    Eigen(Block a, Block vectors, Block values, String method) {
        this.a = a;
        this.vectors = vectors;
        this.values = values;
        this.method = method;
    }

    /** The eigenvectors, as columns. */
    public Matrix vectors() {
        return Matrix.sharing(vectors);
    }

    /** The eigenvalues in a column, which is real if they all are. */
    public Matrix values() {
        return Matrix.sharing(values);
    }

    /** The algorithm that produced this result, such as "qr". */
    public String method() {
        return method;
    }

    @Override
    public double residual() {
        return Results.residual(a, of -> of.eigenpairs(vectors, values));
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
