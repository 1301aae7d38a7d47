package dev.eigsh.internal.secular;

import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.orthogonal.RealRotation;
import java.util.Arrays;
import java.util.List;

/**
 * The diagonal d and the weights z of a merged problem. A value that the weights hardly move is deflated: it is final, and
 * so is its vector. What remains has distinct poles and no tiny weight, as the secular equation needs.
 */
public final class Poles {
    private final double[] d;
    private final double[] z;
    private final List<Halves> bases;

    /** Works on the arrays and the bases in place. */
    public Poles(double[] d, double[] z, List<Halves> bases) {
        this.d = d;
        this.z = z;
        this.bases = bases;
    }

    /**
     * Returns those of the candidates that remain. Both come in ascending order of their values.
     *
     * @param leastWeight the size up to which a weight is dropped
     * @param tolerance the size up to which an entry off the diagonal is dropped
     */
    public int[] deflate(int[] candidates, double leastWeight, double tolerance) {
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int j : candidates) {
            if (Math.abs(z[j]) > leastWeight) {
                count -= count > 0 && absorb(kept[count - 1], j, tolerance) ? 1 : 0;
                kept[count++] = j;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** If two values are close, rotates their vectors so that only the second has a weight. */
    private boolean absorb(int first, int second, double tolerance) {
        RealRotation rotation = RealRotation.zeroing(z[second], z[first]);
        double gap = d[second] - d[first];
        if (Math.abs(gap * rotation.c() * rotation.s()) > tolerance) {
            return false;
        }
        for (Halves basis : bases) {
            basis.rotate(rotation, /* first= */ second, /* second= */ first);
        }
        z[second] = rotation.r();
        d[first] += gap * rotation.s() * rotation.s();
        d[second] -= gap * rotation.s() * rotation.s();
        return true;
    }

    /**
     * Moves the deflated values out of the first places of d, into those that the kept ones leave.
     *
     * @return for each of the first places, where its deflated value has gone; itself if it had none
     */
    public int[] vacateFront(int[] kept) {
        boolean[] free = new boolean[d.length];
        for (int j : kept) {
            free[j] = true;
        }
        int[] places = Order.range(0, kept.length);
        for (int j = 0, target = kept.length; j < kept.length; j++) {
            if (!free[j]) {
                while (!free[target]) {
                    target++;
                }
                places[j] = target;
                d[target++] = d[j];
            }
        }
        return places;
    }
}
