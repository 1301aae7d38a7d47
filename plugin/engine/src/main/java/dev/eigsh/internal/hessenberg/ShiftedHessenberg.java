package dev.eigsh.internal.hessenberg;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * Solves with H - μI in O(n²), for the direction of the solution only. Pivoted column operations from the last row up
 * leave a triangle U. A pivot below the rounding level is raised to it, so μ may be an exact eigenvalue.
 */
public final class ShiftedHessenberg {

    /** A step grows an entry by about n / ε at most, so from here it cannot reach overflow. */
    private static final double RESCALE_ABOVE = 0x1p200;

    private final int n;
    private final Block u;
    private final Complex[] multipliers;
    private final boolean[] exchanged;

    public ShiftedHessenberg(Block h, Complex shift) {
        n = h.rows;
        u = h.copy(Field.of(shift));
        u.addToDiagonal(shift.negate());
        Entrywise.scaleToUnit(u);
        multipliers = new Complex[n];
        exchanged = new boolean[n];
        for (int k = n - 1; k >= 0; k--) {
            exchanged[k] = k > 0 && u.size(k, k - 1) > u.size(k, k);
            if (exchanged[k]) {
                u.sub(0, k - 1, k + 1, 1).swapWith(u.sub(0, k, k + 1, 1));
            }
            if (u.size(k, k) < Precision.EPS / 16) {
                u.set(k, k, Precision.EPS / 16);
            }
            if (k > 0) {
                multipliers[k] = u.entry(k, k - 1).div(u.entry(k, k));
                Entrywise.add(u.sub(0, k - 1, k, 1), multipliers[k].negate(), above(k));
            }
        }
    }

    /** (H - μI)⁻¹ b, of length 1. */
    public Block solve(Block b) {
        Block x = b.copy(u.field());
        for (int k = n - 1; k >= 0; k--) {
            setGuarded(x, k, x.entry(k, 0).div(u.entry(k, k)));
            Entrywise.add(x.rows(0, k), x.entry(k, 0).negate(), above(k));
        }
        for (int k = 1; k < n; k++) {
            setGuarded(x, k, x.entry(k, 0).minus(multipliers[k].times(x.entry(k - 1, 0))));
            exchangeIfPivoted(x, k);
        }
        return normalized(x);
    }

    /** (H - μI)⁻ᴴ b, of length 1. */
    public Block solveAdjoint(Block b) {
        Block x = b.copy(u.field());
        for (int k = n - 1; k > 0; k--) {
            exchangeIfPivoted(x, k);
            setGuarded(x, k - 1, x.entry(k - 1, 0).minus(multipliers[k].conj().times(x.entry(k, 0))));
        }
        for (int k = 0; k < n; k++) {
            Complex rest = x.entry(k, 0).minus(Entrywise.dot(above(k), x.rows(0, k)));
            setGuarded(x, k, rest.div(u.entry(k, k).conj()));
        }
        return normalized(x);
    }

    private Block above(int k) {
        return u.sub(0, k, k, 1);
    }

    private void exchangeIfPivoted(Block x, int k) {
        if (exchanged[k]) {
            x.row(k - 1).swapWith(x.row(k));
        }
    }

    private static void setGuarded(Block x, int k, Complex value) {
        x.set(k, 0, value);
        if (x.size(k, 0) > RESCALE_ABOVE) {
            Entrywise.scale(x, 1 / RESCALE_ABOVE);
        }
    }

    private static Block normalized(Block x) {
        Entrywise.scaleToUnit(x);
        Entrywise.scale(x, 1 / Norms.frobenius(x));
        return x;
    }
}
