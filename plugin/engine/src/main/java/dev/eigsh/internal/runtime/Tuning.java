package dev.eigsh.internal.runtime;

/**
 * Block sizes and crossover points. They change speed and rounding, never meaning.
 *
 * @param panel columns factored between two matrix multiplies
 * @param reflectorBlock reflectors applied as one block
 * @param blockedFrom the order from which reductions work in panels
 * @param multishiftFrom the order from which the QR algorithm uses many shifts and aggressive deflation
 * @param bulgesPerChain bulges chased down the diagonal together
 * @param chaseLength rows that a chain moves between two updates of the far entries
 * @param storedSweeps tridiagonal sweeps whose rotations are applied together
 * @param vectorPanel eigenvectors found together by back substitution
 * @param divideFrom the order from which divide and conquer splits a tridiagonal
 * @param band the subdiagonals that the first stage of a reduction in two leaves
 * @param twoStagesFrom the order from which the values of a real symmetric matrix take that way
 */
public record Tuning(
        int panel,
        int reflectorBlock,
        int blockedFrom,
        int multishiftFrom,
        int bulgesPerChain,
        int chaseLength,
        int storedSweeps,
        int vectorPanel,
        int divideFrom,
        int band,
        int twoStagesFrom) {
    public static final Tuning DEFAULT = new Tuning(32, 64, 80, 60, 12, 32, 48, 96, 32, 40, 3500);

    /** Values so low that small matrices take every blocked path. */
    public static final Tuning LOWERED = new Tuning(3, 4, 5, 12, 2, 5, 3, 5, 4, 4, 14);
}
