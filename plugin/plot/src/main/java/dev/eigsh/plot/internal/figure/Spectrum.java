package dev.eigsh.plot.internal.figure;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import java.util.List;
import java.util.stream.IntStream;

/** Values as points of the complex plane. */
public final class Spectrum {
    private static final double MARGIN = 0.05;

    private Spectrum() {}

    public static Plot of(Matrix values) {
        if (values.rows() > 1 && values.cols() > 1) {
            throw new ShapeException("plot draws a vector of values, not a " + values.rows() + "x" + values.cols()
                    + " matrix; write eigvals().plot() for its spectrum, or spy() for its entries.");
        }
        int count = values.rows() * values.cols();
        List<Complex> finite = IntStream.range(0, count)
                .mapToObj(values::getComplex)
                .filter(z -> Double.isFinite(z.re()) && Double.isFinite(z.im()))
                .toList();
        Plane plane = new Plane(finite);
        List<Point> points = finite.stream().map(plane::point).toList();
        return new Plot(
                count + (count == 1 ? " value" : " values"),
                plane.realAxis(MARGIN * plane.size).widened(plane.size),
                plane.imaginaryAxis(MARGIN * plane.size),
                true,
                List.of(new Series("values", List.of(), points)),
                count == finite.size()
                        ? List.of()
                        : List.of("not drawn: " + (count - finite.size()) + " infinite or NaN"));
    }
}
