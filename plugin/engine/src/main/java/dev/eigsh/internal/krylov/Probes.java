package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows that a value is no eigenvalue of what is left of an operator, long before another one has converged.
 *
 * <p>If uᴴ Op = θ uᴴ for a unit vector u, then c = uᴴ V obeys θ cⱼ = Σ cᵢ Hᵢⱼ, so H alone says how much larger than its
 * first entry c has become. But c is no longer than 1, and a random start has a first entry of about 1 / √n. Once the growth
 * passes √n / RISK, either there is no such u, or the start was as unlucky as happens with the probability RISK.
 */
final class Probes {

    private static final double RISK = 1e-6;

    private final Recurrence recurrence;
    private final List<Complex> values = new ArrayList<>();

    /** For each value that is still in doubt, c over its first entry, as a row. */
    private final List<Block> growths = new ArrayList<>();

    Probes(Recurrence recurrence, List<Complex> ritzValues) {
        this.recurrence = recurrence;
        for (Complex value : ritzValues) {
            values.add(value);
            growths.add(Block.identity(1, 1, Field.COMPLEX));
        }
    }

    boolean areSettled() {
        return values.isEmpty();
    }

    /** Follows the step that the recurrence has just taken. */
    void advance() {
        int j = recurrence.size - 1;
        double limit = Math.sqrt(recurrence.basis.length()) / RISK;
        for (int p = values.size() - 1; p >= 0; p--) {
            Block c = Recurrence.enlarged(growths.get(p), 1, recurrence.h.rows);
            Complex next = recurrence.eigenvalue(values.get(p)).times(c.entry(0, j));
            for (int i = 0; i <= j; i++) {
                next = next.minus(c.entry(0, i).times(recurrence.h.entry(i, j)));
            }
            c.set(0, j + 1, next.div(recurrence.h.get(j + 1, j)));
            growths.set(p, c);
            if (!(Norms.frobenius(c.cols(0, j + 2)) < limit)) {
                remove(p);
            }
        }
    }

    /** Follows a restart that keeps V Y. */
    void restart(Block y) {
        for (Block c : growths) {
            Complex last = c.entry(0, y.rows);
            c.cols(0, y.cols).copyFrom(recurrence.context.products.times(c.cols(0, y.rows), y));
            c.set(0, y.cols, last);
        }
    }

    /** A value that has been found again needs no proof of absence. */
    void settle(Complex found, double distance) {
        for (int p = values.size() - 1; p >= 0; p--) {
            if (values.get(p).minus(found).abs() <= distance) {
                remove(p);
            }
        }
    }

    private void remove(int p) {
        values.remove(p);
        growths.remove(p);
    }
}
