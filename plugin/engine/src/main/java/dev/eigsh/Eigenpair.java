package dev.eigsh;

import dev.eigsh.internal.iteration.Run;
import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.problem.textbook.PowerMethods;
import dev.eigsh.internal.problem.textbook.Watched;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import java.io.IOException;
import java.util.Map;

/** One eigenvalue and its vector, from a vector iteration. */
public final class Eigenpair extends IteratedResult {
    private static final long serialVersionUID = 1L;

    private final transient Block eigenvector;
    private final transient Complex eigenvalue;

    Eigenpair(Block a, Watched<PowerMethods.Pair> found) {
        this(a, found.state().vector(), found.state().value(), found.run());
    }

    private Eigenpair(Block a, Block eigenvector, Complex eigenvalue, Run run) {
        super(a, run);
        this.eigenvector = eigenvector;
        this.eigenvalue = eigenvalue;
    }

    /** The vector, of length 1, with its largest entry real and positive. */
    public Matrix vector() {
        return withRowNames(eigenvector);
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

    static Eigenpair read(Block a, StoredFields.Reader in) throws IOException {
        return new Eigenpair(a, in.block(a.cols, 1), in.block(1, 1).entry(0, 0), in.run());
    }

    @Override
    public Map<String, Object> parts() {
        return named(
                Map.entry("vector", vector()),
                Map.entry("value", eigenvalue.im() == 0 ? (Object) eigenvalue.re() : eigenvalue));
    }
}
