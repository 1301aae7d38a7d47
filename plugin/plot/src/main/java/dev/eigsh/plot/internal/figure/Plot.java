package dev.eigsh.plot.internal.figure;

import java.util.List;

/**
 * Curves and points over two axes.
 *
 * @param plane whether the axes are those of the complex plane, and so need the same scale
 */
public record Plot(String title, Axis x, Axis y, boolean plane, List<Series> series, List<String> notes)
        implements Figure {
    public boolean hasLegend() {
        return series.size() > 1;
    }

    /** In a plane, the first series is points, and any others are curves around them. */
    public boolean isContour(int index) {
        return plane && index > 0;
    }
}
