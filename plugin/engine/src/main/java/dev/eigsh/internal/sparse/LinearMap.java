package dev.eigsh.internal.sparse;

import dev.eigsh.internal.storage.Block;

/** Anything that can multiply a vector: a matrix, the solve with its factors, or a user's function. */
public interface LinearMap {
    /** Overwrites the column y with the image of the column x. */
    void apply(Block x, Block y);
}
