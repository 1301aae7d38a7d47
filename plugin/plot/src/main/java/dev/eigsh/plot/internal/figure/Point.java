package dev.eigsh.plot.internal.figure;

/** A place in the coordinates of a figure's axes. */
public record Point(double x, double y) {}
