package dev.eigsh;

/**
 * The real numbers between two ends, which are included.
 *
 * @param low the smallest
 * @param high the largest
 */
public record Interval(double low, double high) {}
