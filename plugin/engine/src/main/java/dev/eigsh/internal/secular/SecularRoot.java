package dev.eigsh.internal.secular;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;

/**
 * Finds one root of f(λ) = 1/ρ + Σ z_i² / (d_i - λ). Each step solves a model with two poles that matches f and its
 * slope (R.-C. Li, "Solving secular equations stably and efficiently", LAWN 89, 1994), inside a bracket that bisection
 * falls back on; dlaed4 does likewise. The poles ascend and ρ &gt; 0, so f rises from -∞ to +∞ between any two of them,
 * and the last root lies within ρ zᵀz of the last pole.
 */
final class SecularRoot {
    /** More than the bracket needs: 270 divisions by 16 cross the whole range of doubles, and 64 halvings end it. */
    private static final int MOST_STEPS = 400;

    /** The model converges quadratically, in about four steps. After this many it is cycling, and only bisection is left. */
    private static final int MODEL_STEPS = 30;

    private final double[] d;
    private final double[] z;
    private final double rho;
    private final double[] quotients;
    private int near;

    /** +1 if the root lies to the right of its nearer pole, and -1 if to the left. */
    private double side;

    private double distance;

    // f, the sum of its terms' sizes, and the slope of the terms on either side of the root.
    private double value;
    private double size;
    private double leftSlope;
    private double rightSlope;

    SecularRoot(double[] d, double[] z, double rho) {
        this.d = d;
        this.z = z;
        this.rho = rho;
        this.quotients = new double[d.length];
    }

    double origin() {
        return d[near];
    }

    double offset() {
        return side * distance;
    }

    /** Finds the root between poles j and j + 1, or beyond the last. */
    void find(int j) {
        boolean last = j == d.length - 1;
        near = j;
        side = 1;
        distance = last ? rho * Entrywise.dot(z, z, 0, d.length) : (d[j + 1] - d[j]) / 2;
        if (d.length == 1) {
            return;
        }
        evaluate(j);
        // The sign at the midpoint tells which pole is nearer.
        if (!last && value < 0) {
            near = j + 1;
            side = -1;
        }
        refine(j, last ? d[j - 1] - d[j] : d[j + 1] - d[j]);
    }

    /** In terms of the distance from the near pole, side · f rises from minus infinity through the root. */
    private void refine(int j, double farPole) {
        boolean last = j == d.length - 1;
        double low = 0;
        double high = distance;
        boolean exactNearWeight = true;
        for (int step = 0; step < MOST_STEPS; step++) {
            double slope = leftSlope + rightSlope;
            // |f| ≤ ε (2 Σ |terms| + |λ - d_near| f′): the rounding error of the sum, and that of the distance.
            if (Math.abs(value) <= Precision.EPS * (2 * size + distance * slope)) {
                return;
            }
            low = side * value < 0 ? distance : low;
            high = side * value < 0 ? high : distance;
            double ownSlope = quotients[near] * quotients[near];
            double nearSlope = exactNearWeight || last ? ownSlope : side > 0 ? leftSlope : rightSlope;
            double next = modelRoot(nearSlope, Math.max(0, slope - nearSlope), farPole);
            if (step >= MODEL_STEPS || !(next > low && next < high)) {
                next = low == 0 ? high / 16 : Math.sqrt(low) * Math.sqrt(high);
                if (!(next > low && next < high)) {
                    return;
                }
            }
            double before = value;
            distance = next;
            evaluate(j);
            // On a gain of less than tenfold, change between the fixed-weight model and the middle way (Li's hybrid).
            if (value * before > 0 && Math.abs(value) > Math.abs(before) / 10) {
                exactNearWeight = !exactNearWeight;
            }
        }
    }

    /** The root of c - a/x + b/(p - x), whose value and two slopes are those given at the current distance. */
    private double modelRoot(double nearSlope, double farSlope, double p) {
        double toFar = p - distance;
        double a = nearSlope * distance * distance;
        double b = farSlope * toFar * toFar;
        double c = side * value + nearSlope * distance - farSlope * toFar;
        // That is c x² - (c p + a + b) x + a p = 0, solved in the form that does not cancel.
        double middle = c * p + a + b;
        double root = Math.copySign(Math.sqrt(Math.abs(middle * middle - 4 * c * a * p)), p);
        return (middle > 0) == (p > 0) ? 2 * a * p / (middle + root) : (middle - root) / (2 * c);
    }

    private void evaluate(int j) {
        quotients(quotients, z, d, origin(), offset());
        double left = Entrywise.dot(quotients, z, 0, j + 1);
        double right = Entrywise.dot(quotients, z, j + 1, d.length);
        value = 1 / rho + left + right;
        size = 1 / rho - left + right;
        leftSlope = Entrywise.dot(quotients, quotients, 0, j + 1);
        rightSlope = Entrywise.dot(quotients, quotients, j + 1, d.length);
    }

    /** z_i / (d_i - λ), in a loop of its own so that the JIT vectorizes the divisions. */
    static void quotients(double[] result, double[] z, double[] d, double origin, double offset) {
        for (int i = 0; i < result.length; i++) {
            result[i] = z[i] / ((d[i] - origin) - offset);
        }
    }
}
