package dev.eigsh.internal.problem.textbook;

import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.storage.Block;

/** Eigenpairs, with the basis Q in which they were found and T = Qᴴ A Q. */
public record RitzPairs(Block vectors, Block values, Block q, Block t) {
    static RitzPairs of(Spectrum presented, Block q, Block t) {
        return new RitzPairs(presented.requireVectors(), presented.values(), q, t);
    }
}
