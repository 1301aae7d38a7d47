package dev.eigsh.internal.kernel.simd;

import dev.eigsh.internal.kernel.View;
import dev.eigsh.internal.storage.Block;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape of this machine, and the packing of rows into strips a few vectors tall. */
public final class Simd {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private Simd() {}

    /** Copies a rectangle into {@code strip}, its columns {@code pitch} apart and filled up with zeros. */
    static void pack(View a, int top, int height, int first, int width, double[] strip, int at, int pitch) {
        int done = 0;
        if (a.rowStep == 1) {
            copy(a.data, a.at(top, first), a.colStep, strip, at, pitch, height, width);
            done = height;
        } else {
            for (; done + 4 <= height; done += 4) {
                Block.interleaveFour(a.data, a.at(top + done, first), a.rowStep, strip, at + done, pitch, width);
            }
        }
        for (int i = done; i < height; i++) {
            copyRow(a.data, a.at(top + i, first), a.colStep, strip, at + i, pitch, width);
        }
        for (int j = 0; j < width && height < pitch; j++) {
            for (int i = height; i < pitch; i++) {
                strip[at + j * pitch + i] = 0;
            }
        }
    }

    /** Undoes {@link #pack}. */
    static void unpack(View a, int top, int height, int first, int width, double[] strip, int at, int pitch) {
        int done = 0;
        if (a.rowStep == 1) {
            copy(strip, at, pitch, a.data, a.at(top, first), a.colStep, height, width);
            done = height;
        } else {
            for (; done + 4 <= height; done += 4) {
                separateFour(a.data, a.at(top + done, first), a.rowStep, strip, at + done, pitch, width);
            }
        }
        for (int i = done; i < height; i++) {
            copyRow(strip, at + i, pitch, a.data, a.at(top + i, first), a.colStep, width);
        }
    }

    private static void copy(
            double[] from, int fromAt, int fromStep, double[] to, int toAt, int toStep, int height, int width) {
        if (height >= 2 * LANES) {
            copyColumns(from, fromAt, fromStep, to, toAt, toStep, height, width);
            return;
        }
        for (int i = 0; i < height; i++) {
            copyRow(from, fromAt + i, fromStep, to, toAt + i, toStep, width);
        }
    }

    /** For columns two to four vectors tall. Its copies may overlap, so that it has no branch for the JIT to guess. */
    public static void copyColumns(
            double[] from, int fromAt, int fromStep, double[] to, int toAt, int toStep, int height, int width) {
        int lower = height - 2 * LANES;
        for (int j = 0; j < width; j++) {
            int source = fromAt + j * fromStep;
            int target = toAt + j * toStep;
            DoubleVector.fromArray(SPECIES, from, source).intoArray(to, target);
            DoubleVector.fromArray(SPECIES, from, source + LANES).intoArray(to, target + LANES);
            DoubleVector.fromArray(SPECIES, from, source + lower).intoArray(to, target + lower);
            DoubleVector.fromArray(SPECIES, from, source + lower + LANES).intoArray(to, target + lower + LANES);
        }
    }

    private static void copyRow(double[] from, int fromAt, int fromStep, double[] to, int toAt, int toStep, int n) {
        for (int j = 0; j < n; j++) {
            to[toAt + j * toStep] = from[fromAt + j * fromStep];
        }
    }

    private static void separateFour(double[] a, int to, int step, double[] strip, int at, int pitch, int n) {
        for (int j = 0, from = at; j < n; j++, from += pitch) {
            a[to + j] = strip[from];
            a[to + step + j] = strip[from + 1];
            a[to + 2 * step + j] = strip[from + 2];
            a[to + 3 * step + j] = strip[from + 3];
        }
    }
}
