package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.storage.Block;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A = U diag(values) Vᴴ, with the values in descending order. U and V are null if they were not wanted. */
public record SvdFactors(
        @Nullable Block u, Block values, @Nullable Block v, String method, boolean converged) {
    public Block requireU() {
        return Objects.requireNonNull(u);
    }

    public Block requireV() {
        return Objects.requireNonNull(v);
    }

    /** The decomposition of Aᴴ. */
    SvdFactors adjoint() {
        return new SvdFactors(v, values, u, method, converged);
    }

    public SvdFactors transformed(UnaryOperator<Block> ofU, UnaryOperator<Block> ofV) {
        return new SvdFactors(
                u == null ? null : ofU.apply(u), values, v == null ? null : ofV.apply(v), method, converged);
    }

    SvdFactors named(String route) {
        return new SvdFactors(u, values, v, route, converged);
    }
}
