package dev.eigsh.internal.problem.schur;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;

/** A = Q T Qᴴ, with the values along T's diagonal. */
public record SchurFactors(Block q, Block t, Block values, boolean converged) {
    /** As the user is to see them: in range, with no negative zeros, and with real values if they all are. */
    public SchurFactors presented(String operation) {
        Factors factors = Output.unscaled(operation, q, t, 0);
        Entrywise.clearNegativeZeros(values);
        return new SchurFactors(factors.q(), factors.form(), values.realIfPossible(), converged);
    }
}
