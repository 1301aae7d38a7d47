package dev.eigsh;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Turns matrices and results into text. */
public final class Display {
    private Display() {}

    /** The settings that {@code toString} uses. */
    public static Display defaults() {
        return new Display();
    }

    /** A matrix, under its size. */
    public String format(Matrix matrix) {
        String real = Arrays.deepToString(matrix.real().toArray());
        return matrix.rows() + "x" + matrix.cols() + "\n" + real
                + (matrix.isComplex() ? " + i " + Arrays.deepToString(matrix.imag().toArray()) : "");
    }

    /** A result, part by part. */
    public String format(Decomposition result) {
        return result.parts().entrySet().stream().map(Object::toString).collect(Collectors.joining("\n"));
    }
}
