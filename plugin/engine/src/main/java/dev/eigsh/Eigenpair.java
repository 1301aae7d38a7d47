package dev.eigsh;

import dev.eigsh.internal.driver.Residuals;
import dev.eigsh.internal.kernel.Block;
import java.util.Map;

/** One eigenvalue and its vector, from a vector iteration. */
public final class Eigenpair extends IteratedResult {
    private static final long serialVersionUID = 1L;

    private final transient Block eigenvector;
    private final transient Complex eigenvalue;

    Eigenpair(Block a, Block eigenvector, Complex eigenvalue, Run run) {
        super(a, run);
        this.eigenvector = eigenvector;
        this.eigenvalue = eigenvalue;
    }

    /** The vector, of length 1, with its largest entry real and positive. */
    public Matrix vector() {
        return Matrix.sharing(eigenvector);
    }

    /** The Rayleigh quotient of the vector. */
    public Complex value() {
        return eigenvalue;
    }

    @Override
    double measure(Residuals of) {
        return of.eigenpairs(eigenvector, Block.of(eigenvalue));
    }

    @Override
    Stored stored() {
        return new Stored(Stored.Kind.EIGENPAIR, source, eigenvector, Block.of(eigenvalue), run);
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(
                Map.entry("vector", vector()),
                Map.entry("value", eigenvalue.im() == 0 ? (Object) eigenvalue.re() : eigenvalue));
    }
}
