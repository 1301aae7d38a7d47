package dev.eigsh.internal.driver;

import dev.eigsh.internal.kernel.Block;

/**
 * What an eigendecomposition may have beyond values and vectors. A block that it lacks has no columns.
 *
 * @param left the left eigenvectors; before {@link Presentation}, their conjugates, packed as the right ones are
 * @param trust a row for each value: its condition number and its error bound
 * @param ratios a row for each value of a pencil: alpha and beta
 * @param nearlyDefective whether some vector lies almost in the span of the others
 */
public record Details(Block left, Block trust, Block ratios, boolean nearlyDefective) {
    public static final Block ABSENT = Block.zeros(0, 0);
    public static final Details NONE = new Details(ABSENT, ABSENT, ABSENT, false);
}
