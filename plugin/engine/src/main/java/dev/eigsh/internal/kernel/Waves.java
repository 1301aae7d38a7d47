package dev.eigsh.internal.kernel;

import java.util.Arrays;

/**
 * A record of small orthogonal transformations, kept so that they can be applied later, many at a time, to a strip
 * that stays in cache (Van Zee, van de Geijn and Quintana-Ortí, ACM TOMS 40(3), 2014).
 *
 * <p>A run is a sequence of transformations, each one column further on. A rotation is stored as (c, s). A reflector
 * I - τ v vᵀ with v = (1, v₁, v₂) is stored as (v₁, v₂, -τ, -τ v₁, -τ v₂), and a complex one
 * as (re v₁, im v₁, re v₂, im v₂, -τ).
 */
public final class Waves {
    /** What a run consists of. */
    public enum Kind {
        ROTATIONS(2, 2),
        REFLECTORS(3, 5),
        COMPLEX_REFLECTORS(3, 5);

        public final int columns;
        public final int coefficients;

        Kind(int columns, int coefficients) {
            this.columns = columns;
            this.coefficients = coefficients;
        }
    }

    /** Columns that a front advances at a time: with a strip of 32 rows, they fill half a first-level cache. */
    private static final int WAVE_LENGTH = 64;

    public final Kind kind;
    private double[] coefficients;
    private int used;
    private int[] runs = new int[3 * 64];
    private int count;

    public Waves(Kind kind, int expectedTransformations) {
        this.kind = kind;
        this.coefficients = new double[kind.coefficients * expectedTransformations];
    }

    /** Adds a run, and returns the place in {@link #coefficients()} where the caller is to write it. */
    public int addRun(int firstColumn, int length) {
        int at = used;
        used += length * kind.coefficients;
        if (used > coefficients.length) {
            coefficients = Arrays.copyOf(coefficients, 2 * used);
        }
        appendRun(firstColumn, length, at);
        return at;
    }

    /**
     * The same rotations, cut into short runs that cross the matrix together, each one column behind the run before
     * it. They then work on a few dozen columns at a time.
     */
    public Waves inWaveOrder() {
        Waves ordered = new Waves(kind, 0);
        ordered.coefficients = coefficients;
        Span span = span(0);
        for (int front = span.first(), end = front + span.length() + count; front < end; front += WAVE_LENGTH) {
            for (int run = 0; run < count; run++) {
                int from = Math.max(front - run, firstColumn(run));
                int to = Math.min(front - run + WAVE_LENGTH, firstColumn(run) + length(run));
                if (from < to) {
                    ordered.appendRun(from, to - from, start(run) + (from - firstColumn(run)) * kind.coefficients);
                }
            }
        }
        return ordered;
    }

    private void appendRun(int firstColumn, int length, int at) {
        if (3 * count == runs.length) {
            runs = Arrays.copyOf(runs, 2 * runs.length);
        }
        runs[3 * count] = firstColumn;
        runs[3 * count + 1] = length;
        runs[3 * count + 2] = at;
        count++;
    }

    /** The storage, which {@link #addRun} may replace. */
    public double[] coefficients() {
        return coefficients;
    }

    public int runCount() {
        return count;
    }

    public void clear() {
        used = 0;
        count = 0;
    }

    public int firstColumn(int run) {
        return runs[3 * run];
    }

    public int length(int run) {
        return runs[3 * run + 1];
    }

    public int start(int run) {
        return runs[3 * run + 2];
    }

    /** The columns that the runs from {@code firstRun} on touch. */
    public Span span(int firstRun) {
        int first = Integer.MAX_VALUE;
        int limit = 0;
        for (int run = firstRun; run < count; run++) {
            first = Math.min(first, firstColumn(run));
            limit = Math.max(limit, firstColumn(run) + length(run) + kind.columns - 1);
        }
        return first < limit ? new Span(first, limit - first) : new Span(0, 0);
    }

    /** A range of columns. The last reflector of a sweep reaches one past the matrix. */
    public record Span(int first, int length) {
        public int lengthWithin(View a) {
            return Math.min(length, a.cols - first);
        }
    }
}
