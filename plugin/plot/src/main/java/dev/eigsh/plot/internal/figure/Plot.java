package dev.eigsh.plot.internal.figure;

import java.util.List;

/**
 * Curves and points over two axes.
 *
 * @param plane whether the axes are those of the complex plane, and so need the same scale
 */
public record Plot(String title, Axis x, Axis y, boolean plane, List<Series> series, List<String> notes)
        implements Figure {
    /** More series than these are drawn, but not named. */
    public static final int MOST_NAMED = 12;

    public Plot labelled(Captions captions) {
        return new Plot(title, x.named(captions.x(x.name())), y.named(captions.y(y.name())), plane, series, notes);
    }

    public int named() {
        return hasLegend() ? Math.min(series.size(), MOST_NAMED) : 0;
    }

    private boolean hasLegend() {
        return series.size() > 1;
    }

    /** In a plane, the first series is points, and any others are curves around them. */
    public boolean isContour(int index) {
        return plane && index > 0;
    }
}
