package dev.eigsh.internal.orthogonal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * The reflector I - τ v vᴴ with v₀ = 1. τ is real for complex data too, so the reflector is its own inverse and one
 * piece of code serves both.
 */
public final class Householder {
    /** Beyond this and its reciprocal, the square of a norm could leave the range of a double. */
    private static final double RESCALE_BELOW = 0x1p-500;

    private Householder() {}

    /** Overwrites x with its image's only entry, followed by the rest of v, and returns τ. */
    public static double make(Block x) {
        Block tail = x.rows(1, x.rows);
        double tailNorm = Norms.frobenius(tail);
        if (tailNorm == 0) {
            return 0;
        }
        double head = x.abs(0, 0);
        double norm = Precision.hypot(head, tailNorm);
        if (norm < RESCALE_BELOW || norm > 1 / RESCALE_BELOW) {
            int exponent = Entrywise.scaleToUnit(x);
            double tau = make(x);
            Entrywise.scaleByPowerOfTwo(x.row(0), exponent);
            return tau;
        }
        // The image points away from x₀, so that v₀ is a sum and not a difference.
        Complex phase = Entrywise.phase(x.entry(0, 0));
        Entrywise.scale(tail, phase.conj().div(head + norm));
        x.set(0, 0, phase.times(-norm));
        return 1 + head / norm;
    }

    /** For a real x, the reflector whose image is +‖x‖ e₁. Overwrites x with all of v, and returns τ. */
    public static double makePositive(Block x) {
        Entrywise.scaleToUnit(x);
        Block tail = x.rows(1, x.rows);
        double head = x.get(0, 0);
        double tailNorm = Norms.frobenius(tail);
        x.set(0, 0, 1);
        if (head >= 0 && tailNorm < RESCALE_BELOW) {
            tail.clear();
            return 0;
        }
        // Parlett's form of x₀ - ‖x‖, which does not cancel.
        double norm = Precision.hypot(head, tailNorm);
        double difference = head <= 0 ? head - norm : -tailNorm * tailNorm / (head + norm);
        Entrywise.divide(tail, Complex.of(difference));
        Entrywise.clearNegativeZeros(tail);
        return -difference / norm;
    }

    /** Writes out the v that {@link #make} left in {@code stored}. */
    public static void expand(Block stored, Block v) {
        v.copyFrom(stored);
        v.set(0, 0, 1);
    }

    public static Block vector(Block stored) {
        Block v = stored.like(stored.rows, 1);
        expand(stored, v);
        return v;
    }

    public static void applyLeft(Context context, Block v, double tau, Block c) {
        if (tau != 0) {
            context.products.addTimesAdjoint(c, -tau, v, context.products.adjointTimes(c, v));
        }
    }

    public static void applyRight(Context context, Block v, double tau, Block c) {
        if (tau != 0) {
            context.products.addTimesAdjoint(c, -tau, context.products.times(c, v), v);
        }
    }
}
