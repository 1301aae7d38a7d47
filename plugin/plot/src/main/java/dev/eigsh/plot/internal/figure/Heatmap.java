package dev.eigsh.plot.internal.figure;

import dev.eigsh.Matrix;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The entries of a real matrix, with their signs, on one linear scale that has zero in its middle. */
public final class Heatmap implements Figure {

    public final Matrix entries;

    /** The range of the finite entries and zero. */
    public final double low;

    public final double high;

    public Heatmap(Matrix matrix) {
        entries = Chart.real("heatmap", matrix);
        DoubleSummaryStatistics finite =
                Arrays.stream(entries.toColumnMajor()).filter(Double::isFinite).summaryStatistics();
        low = Math.min(0, finite.getMin());
        high = Math.max(0, finite.getMax());
    }

    /** From -1 to 1. */
    public double share(double entry) {
        return entry == 0 ? 0 : entry / limit();
    }

    public double limit() {
        return Math.max(high, -low);
    }

    /** In each tile, the entry that is furthest from zero. A mean would let signs cancel. */
    public double[][] tiles(int tileRows, int tileCols) {
        double[][] tiles =
                new double[Magnitudes.ceilDiv(entries.rows(), tileRows)][Magnitudes.ceilDiv(entries.cols(), tileCols)];
        for (int col = 0; col < entries.cols(); col++) {
            for (int row = 0; row < entries.rows(); row++) {
                double[] strip = tiles[row / tileRows];
                double entry = entries.get(row, col);
                if (Double.compare(Math.abs(entry), Math.abs(strip[col / tileCols])) > 0) {
                    strip[col / tileCols] = entry;
                }
            }
        }
        return tiles;
    }

    public static String brief(double value, int digits) {
        return Double.isFinite(value)
                ? Scale.shortest(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.isNaN(value) ? "NaN" : value < 0 ? "-Inf" : "Inf";
    }

    @Override
    public String title() {
        return entries.rows() + "x" + entries.cols() + " matrix";
    }

    @Override
    public List<String> notes() {
        return List.of();
    }
}
