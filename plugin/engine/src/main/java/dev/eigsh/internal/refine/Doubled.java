package dev.eigsh.internal.refine;

import dev.eigsh.Complex;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/** A matrix in twice the working precision: a rounded one, and what rounding has left out. */
record Doubled(Block high, Block low) {

    static Doubled of(Block a) {
        return new Doubled(a.copy(), a.like(a.rows, a.cols));
    }

    /** What the rounded sum of a and b lacks (Knuth). */
    static double errorOfSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    Doubled complex() {
        return high.isComplex() ? this : new Doubled(high.copy(Field.COMPLEX), low.copy(Field.COMPLEX));
    }

    Doubled cols(int from, int to) {
        return new Doubled(high.cols(from, to), low.cols(from, to));
    }

    /** The real part for 0, and the imaginary one for 1. */
    Doubled plane(int which) {
        return which == 0 ? new Doubled(high.real(), low.real()) : new Doubled(high.imag(), low.imag());
    }

    /** Adds in place. A real matrix takes only the real part. */
    void add(Block term) {
        for (int which = 0; which < Math.min(high.field().planes, term.field().planes); which++) {
            Doubled sum = plane(which);
            Block part = which == 0 ? term.real() : term.imag();
            for (int j = 0; j < part.cols; j++) {
                for (int i = 0; i < part.rows; i++) {
                    double first = sum.high.get(i, j) + part.get(i, j);
                    double rest = errorOfSum(sum.high.get(i, j), part.get(i, j), first) + sum.low.get(i, j);
                    sum.high.set(i, j, first + rest);
                    sum.low.set(i, j, errorOfSum(first, rest, first + rest));
                }
            }
        }
    }

    /** For a row of values: the one at j less the one at i. */
    Complex difference(int j, int i) {
        return new Complex(
                (high.get(0, j) - high.get(0, i)) + (low.get(0, j) - low.get(0, i)),
                (high.getIm(0, j) - high.getIm(0, i)) + (low.getIm(0, j) - low.getIm(0, i)));
    }
}
