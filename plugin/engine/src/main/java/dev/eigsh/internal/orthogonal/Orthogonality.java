package dev.eigsh.internal.orthogonal;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Very many rotations let their product drift from orthogonality, by about ε times the root of their number. */
public final class Orthogonality {
    private Orthogonality() {}

    /** One Newton-Schulz step, Q - Q (QᴴQ - I) / 2, which squares the drift and so takes it back to rounding. */
    public static void restore(Context context, Block q) {
        Block drift = context.products.adjointTimes(q, q);
        drift.addToDiagonal(-1);
        Entrywise.add(q, -0.5, context.products.times(q, drift));
    }
}
