package dev.eigsh;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The grid of {@link Matrix#pseudospectra(PseudospectraOptions) Matrix.pseudospectra}. Immutable: each setter
 * returns a new value.
 *
 * <pre>{@code a.pseudospectra(PseudospectraOptions.defaults().re(-1, 3).im(-4, 4).points(200))}</pre>
 */
public final class PseudospectraOptions {

    /** The grid then takes 800 MB. */
    private static final int MOST_POINTS = 10_000;

    private static final PseudospectraOptions DEFAULTS = new PseudospectraOptions(null, null, 100);

    private final @Nullable Interval re;
    private final @Nullable Interval im;
    private final int points;

    private PseudospectraOptions(@Nullable Interval re, @Nullable Interval im, int points) {
        this.re = re;
        this.im = im;
        this.points = points;
    }

    /** 100 by 100 points, on a little more than the matrix's field of values. */
    public static PseudospectraOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the range of real parts. */
    public PseudospectraOptions re(double low, double high) {
        return new PseudospectraOptions(range("re", low, high), im, points);
    }

    /** Empty if the matrix is to decide the range of real parts. */
    public Optional<Interval> re() {
        return Optional.ofNullable(re);
    }

    /** Sets the range of imaginary parts. */
    public PseudospectraOptions im(double low, double high) {
        return new PseudospectraOptions(re, range("im", low, high), points);
    }

    /** Empty if the matrix is to decide the range of imaginary parts. */
    public Optional<Interval> im() {
        return Optional.ofNullable(im);
    }

    /** Sets the number of points along each axis. */
    public PseudospectraOptions points(int points) {
        if (points < 2 || points > MOST_POINTS) {
            throw new InvalidOptionException(
                    "points counts along one axis, from 2 to " + MOST_POINTS + ", but it is " + points + ".");
        }
        return new PseudospectraOptions(re, im, points);
    }

    /** The number of points along each axis. */
    public int points() {
        return points;
    }

    private static Interval range(String name, double low, double high) {
        if (!(Double.isFinite(low) && Double.isFinite(high) && low < high)) {
            throw new InvalidOptionException(
                    name + " needs two finite numbers, the smaller first, but it is [" + low + ", " + high + "].");
        }
        return new Interval(low, high);
    }
}
