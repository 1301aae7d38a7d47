package dev.eigsh.internal.resolvent;

/** The largest eigenvalue of the tridiagonal matrix that a Lanczos iteration builds, row by row. */
final class RitzValue {

    /** Only a tight cluster of singular values needs this many, and then any of them will do. */
    private static final int MOST_STEPS = 60;

    /** Even at a double zero, where each step only halves the error, this reaches rounding. */
    private static final int MOST_NEWTON_STEPS = 100;

    /** The relative gain of a step that counts as none. One such step alone may be a pause between close values. */
    private static final double SETTLED = 1e-5;

    /** A relative error far below the three digits that are promised. */
    private static final double EXACT = 1e-10;

    private final double[] diagonal = new double[MOST_STEPS];
    private final double[] links = new double[MOST_STEPS];
    private int steps;
    private int quietSteps;
    private double value;

    double value() {
        return value;
    }

    double lastLink() {
        return steps == 0 ? 0 : links[steps - 1];
    }

    boolean isFinal() {
        return quietSteps == 2 || steps == MOST_STEPS || !(lastLink() > EXACT * value) || Double.isInfinite(lastLink());
    }

    void extend(double entry, double link) {
        double above = Math.max(value, entry) + lastLink();
        diagonal[steps] = entry;
        links[steps++] = link;
        double grown = steps == 1 ? entry : descendFrom(above);
        quietSteps = grown - value <= SETTLED * grown ? quietSteps + 1 : 0;
        value = Double.isFinite(link) ? grown : Double.POSITIVE_INFINITY;
    }

    /** Newton's method on the determinant, which from above all its zeros falls steadily to the largest. */
    private double descendFrom(double bound) {
        double x = bound;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double pivot = x - diagonal[0];
            double slope = 1;
            double sum = slope / pivot;
            for (int k = 1; k < steps && pivot > 0; k++) {
                double ratio = links[k - 1] / pivot;
                slope = 1 + ratio * ratio * slope;
                pivot = x - diagonal[k] - ratio * links[k - 1];
                sum += slope / pivot;
            }
            if (!(pivot > 0) || 1 / sum <= EXACT * x) {
                break;
            }
            x -= 1 / sum;
        }
        return x;
    }
}
