package dev.eigsh.internal.problem;

import dev.eigsh.Complex;
import dev.eigsh.InvalidOptionException;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The range checks that options share. */
public final class OptionChecks {
    private OptionChecks() {}

    public static OptionalInt atLeast(String name, int value, int least) {
        if (value < least) {
            throw new InvalidOptionException(name + " must be at least " + least + ", but it is " + value + ".");
        }
        return OptionalInt.of(value);
    }

    public static Complex finite(String name, Complex value) {
        if (!Double.isFinite(value.re()) || !Double.isFinite(value.im())) {
            Object shown = value.im() == 0 ? (Object) value.re() : value;
            throw new InvalidOptionException(name + " must be a finite number, but it is " + shown + ".");
        }
        return value;
    }

    public static OptionalDouble threshold(double tolerance) {
        if (!(tolerance >= 0)) {
            throw new InvalidOptionException("tol must be at least 0, but it is " + tolerance + ".");
        }
        return OptionalDouble.of(tolerance);
    }
}
