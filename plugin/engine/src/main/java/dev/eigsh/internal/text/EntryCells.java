package dev.eigsh.internal.text;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Turns the entries of one matrix into cells, in a notation that suits the matrix as a whole. */
final class EntryCells {
    private static final double LARGEST_BARE_INTEGER = 1e15;

    private final Matrix matrix;
    private final Style style;
    private final int digits;
    private final boolean wholeNumbers;
    private final boolean dotsForZeros;
    private final List<Integer> pairedLines;

    EntryCells(Matrix matrix, Style style) {
        this.matrix = matrix;
        this.style = style;
        this.digits = Digits.toTellApart(matrix, style.digits());
        this.wholeNumbers = all(matrix, z -> isWhole(z.re()) && isWhole(z.im()));
        this.dotsForZeros = matrix.rows() > 1 && matrix.cols() > 1 && !all(matrix, Complex.ZERO::equals);
        this.pairedLines =
                matrix.isComplex() && matrix.cols() == 1 && matrix.rowLabels().isEmpty() ? pairUp(matrix) : List.of();
    }

    /** The number of rows, less one for each conjugate pair that shares a line. */
    int lines() {
        return pairedLines.isEmpty() ? matrix.rows() : pairedLines.size();
    }

    /** The first row of a line. */
    int row(int line) {
        return pairedLines.isEmpty() ? line : pairedLines.get(line);
    }

    Cell cell(int line, int col) {
        boolean paired = !pairedLines.isEmpty();
        Complex value = matrix.getComplex(row(line), col);
        if (dotsForZeros && value.equals(Complex.ZERO)) {
            return Cell.of(style.glyphs().zero());
        }
        String sign = paired ? style.glyphs().plusMinus() : value.im() < 0 ? "-" : "+";
        return Cell.of(
                number(value.re()), value.im() == 0 ? "" : " " + sign + " " + number(Math.abs(value.im())) + "i");
    }

    private String number(double value) {
        return wholeNumbers ? Long.toString((long) value) : Numbers.real(value, digits);
    }

    /** The first row of each line; empty unless every entry that is not real has its conjugate for a neighbour. */
    private static List<Integer> pairUp(Matrix vector) {
        List<Integer> lines = new ArrayList<>();
        for (int row = 0; row < vector.rows(); row++) {
            lines.add(row);
            Complex value = vector.getComplex(row, 0);
            if (value.im() != 0) {
                row++;
                if (row == vector.rows() || !vector.getComplex(row, 0).equals(value.conj())) {
                    return List.of();
                }
            }
        }
        return lines;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_BARE_INTEGER;
    }

    private static boolean all(Matrix matrix, Predicate<Complex> condition) {
        for (int col = 0; col < matrix.cols(); col++) {
            for (int row = 0; row < matrix.rows(); row++) {
                if (!condition.test(matrix.getComplex(row, col))) {
                    return false;
                }
            }
        }
        return true;
    }
}
