package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import org.jspecify.annotations.Nullable;

/**
 * How the Ritz values θ of an iteration stand for eigenvalues λ, and when they have converged.
 *
 * @param shift σ if the iteration runs on (A - σ M)⁻¹ M, so that θ = 1 / (λ - σ); null if θ is λ
 * @param size that of the rows of A, to which a residual in the pencil is compared
 */
public record Transform(@Nullable Complex shift, double tolerance, double size) {

    /** A residual of this relative size is as good as that of a dense solver. */
    private static final double ROUNDING = 16 * Precision.EPS;

    public Complex value(Complex theta) {
        if (shift == null) {
            return theta;
        }
        return theta.abs() < Precision.TINY ? Complex.of(1 / Precision.TINY) : shift.plus(Complex.ONE.div(theta));
    }

    Complex theta(Complex value) {
        return shift == null ? value : Complex.ONE.div(value.minus(shift));
    }

    /** The residual in the pencil, given that of the iteration. */
    double residual(Complex theta, double own) {
        return shift == null ? own : own / theta.abs() / theta.abs();
    }

    /** The residual in the pencil at which a value has converged. It is also how well the value is then known. */
    public double allowed(Complex value) {
        double distance = (shift == null ? value : value.minus(shift)).abs();
        return Math.max(Math.max(tolerance, Precision.EPS) * distance, ROUNDING * size);
    }

    Transform atLeast(double seen) {
        return shift == null && seen > size ? new Transform(null, tolerance, seen) : this;
    }
}
