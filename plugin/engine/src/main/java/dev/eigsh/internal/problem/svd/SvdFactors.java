package dev.eigsh.internal.problem.svd;

import dev.eigsh.internal.storage.Block;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A = U diag(values) Vᴴ, with the values in descending order. U and V are null if only the values were wanted. */
public record SvdFactors(
        @Nullable Block u, Block values, @Nullable Block v, boolean converged) {
    public Block requireU() {
        return Objects.requireNonNull(u);
    }

    public Block requireV() {
        return Objects.requireNonNull(v);
    }

    /** The decomposition of Aᴴ. */
    SvdFactors adjoint() {
        return new SvdFactors(v, values, u, converged);
    }

    SvdFactors withVectors(Block left, Block right) {
        return new SvdFactors(left, values, right, converged);
    }
}
