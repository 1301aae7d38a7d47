package dev.eigsh.plot.internal.figure;

import java.util.List;

/** What is drawn in one colour and has one entry in the legend: any number of unconnected curves, and markers. */
public record Series(String name, List<List<Point>> curves, List<Point> markers) {

    public Series {
        name = Captions.shortened(name, 80);
    }
}
