package dev.eigsh.internal.refine;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;

/** Eigenpairs of a matrix whose largest entry is about 1, on their way to the last digit. */
final class Estimates {

    /** A value is zero if it is proved to be smaller than this, which is 1e-39. */
    private static final double NOTHING = 0x1p-130;

    /** A Newton step this short leaves an error in the vector that is below rounding. */
    static final double SHORT_STEP = 0x1p-30;

    Doubled vectors;

    /** As a row. */
    Doubled values;

    /** For each pair, a bound on the error of its value, and the length of the last change of its vector. */
    final double[] errors;

    final double[] steps;

    Estimates(Block values, Block vectors) {
        Field field = Field.of(values, vectors);
        this.values = Doubled.of(values.transposed().copy(field));
        this.vectors = Doubled.of(vectors.copy(field));
        errors = new double[values.rows];
        steps = new double[values.rows];
        Arrays.fill(errors, Double.POSITIVE_INFINITY);
    }

    Complex value(int j) {
        return values.high().entry(0, j);
    }

    boolean isZero(int j) {
        return value(j).abs() <= errors[j] && errors[j] <= NOTHING;
    }

    boolean hasFinalValue(int j) {
        return errors[j] <= Precision.EPS / 4 * value(j).abs() || isZero(j);
    }

    boolean isFinal(int j) {
        return hasFinalValue(j) && steps[j] <= SHORT_STEP;
    }

    void allowComplex() {
        vectors = vectors.complex();
        values = values.complex();
    }

    void set(int j, Complex value, Block vector) {
        values.high().set(0, j, value.re(), value.im());
        values.low().col(j).clear();
        vectors.high().col(j).copyFrom(vector.copy(vectors.high().field()));
        vectors.low().col(j).clear();
    }
}
