package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which eigenvalues are wanted: those with the highest scores. */
public record Ranking(Kind kind, Complex target) {

    /** Of values that are equal in magnitude to rounding, such as 1 and -1, the one furthest right comes first. */
    private static final double LEAN = 0x1p-42;

    public enum Kind {
        MAGNITUDE,
        LARGEST,
        SMALLEST,
        NEAR
    }

    public static Ranking of(Kind kind) {
        return new Ranking(kind, Complex.ZERO);
    }

    public static Ranking near(Complex target) {
        return new Ranking(Kind.NEAR, target);
    }

    public double score(Complex value) {
        return switch (kind) {
            case MAGNITUDE -> value.abs() + LEAN * value.re();
            case LARGEST -> value.re();
            case SMALLEST -> -value.re();
            case NEAR -> -value.minus(target).abs();
        };
    }

    /** The value on the other side of the spectrum or of the target that has the same score, if there is one. */
    @Nullable
    Complex mirror(Complex value) {
        return kind == Kind.LARGEST || kind == Kind.SMALLEST
                ? null
                : target.times(2).minus(value);
    }

    /** The point nearest to z that has the same score as this value. */
    Complex levelWith(Complex value, Complex z) {
        if (kind == Kind.LARGEST || kind == Kind.SMALLEST) {
            return new Complex(value.re(), z.im());
        }
        return target.plus(
                Entrywise.phase(z.minus(target)).times(value.minus(target).abs()));
    }

    /** So many points with the score of this value: around a circle, or along a line between two heights. */
    List<Complex> contour(Complex value, double low, double high, int count) {
        boolean line = kind == Kind.LARGEST || kind == Kind.SMALLEST;
        return IntStream.range(0, count)
                .mapToDouble(i -> (i + 0.5) / count)
                .mapToObj(share -> line
                        ? new Complex(0, low + share * (high - low))
                        : target.plus(Complex.polar(1, 2 * Math.PI * share)))
                .map(z -> levelWith(value, z))
                .toList();
    }
}
