package dev.eigsh.internal.kernel;

import static dev.eigsh.internal.kernel.Hardware.fma;

import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/** Applies recorded transformations in plain Java, on columns packed so that the JIT vectorizes the loops. */
final class PlainWaves {
    private PlainWaves() {}

    static void apply(Waves waves, int firstRun, Block block, Orientation orientation) {
        Waves.Span span = waves.span(firstRun);
        if (span.length() == 0) {
            return;
        }
        View a = View.of(block, orientation);
        int first = span.first();
        int width = span.lengthWithin(a);
        double[][] columns = Scratch.columns(span.length());
        for (int top = 0; top < a.rows; top += Scratch.COLUMN_LENGTH) {
            int height = Math.min(Scratch.COLUMN_LENGTH, a.rows - top);
            Arrays.fill(columns[span.length() - 1], 0);
            a.gather(columns, top, height, first, width);
            for (int run = firstRun; run < waves.runCount(); run++) {
                applyRun(waves, run, columns, waves.firstColumn(run) - first, height);
            }
            a.scatter(columns, top, height, first, width);
        }
    }

    private static void applyRun(Waves waves, int run, double[][] columns, int first, int height) {
        double[] k = waves.coefficients();
        int at = waves.start(run);
        for (int j = first; j < first + waves.length(run); j++, at += waves.kind.coefficients) {
            if (waves.kind == Waves.Kind.ROTATIONS) {
                rotate(height, columns[j], columns[j + 1], k[at], k[at + 1]);
            } else {
                reflect(height, columns[j], columns[j + 1], columns[j + 2], k, at);
            }
        }
    }

    private static void rotate(int n, double[] left, double[] right, double c, double s) {
        double minusS = -s;
        for (int i = 0; i < n; i++) {
            double x = left[i];
            double y = right[i];
            left[i] = fma(x, c, y * s);
            right[i] = fma(x, minusS, y * c);
        }
    }

    private static void reflect(int n, double[] left, double[] middle, double[] right, double[] k, int at) {
        double v1 = k[at];
        double v2 = k[at + 1];
        double t0 = k[at + 2];
        double t1 = k[at + 3];
        double t2 = k[at + 4];
        for (int i = 0; i < n; i++) {
            double x = left[i];
            double y = middle[i];
            double z = right[i];
            double sum = fma(y, v1, fma(z, v2, x));
            left[i] = fma(sum, t0, x);
            middle[i] = fma(sum, t1, y);
            right[i] = fma(sum, t2, z);
        }
    }
}
