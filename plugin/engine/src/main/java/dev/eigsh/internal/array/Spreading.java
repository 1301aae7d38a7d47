package dev.eigsh.internal.array;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;

/** Arithmetic entry by entry, in which a row or a column stands for as many copies of itself as the other operand needs. */
public final class Spreading {
    public enum Operation {
        SUM,
        DIFFERENCE,
        PRODUCT,
        QUOTIENT
    }

    private Spreading() {}

    /** The operand whose shape the result has. A column with a row is refused: it is more often a slip than a table. */
    public static Block larger(String name, Block a, Block b) {
        if (spreadsOver(b, a)) {
            return a;
        }
        if (spreadsOver(a, b)) {
            return b;
        }
        boolean crossed = (a.cols == 1 && b.rows == 1) || (a.rows == 1 && b.cols == 1);
        throw new ShapeException(name + " needs two matrices of one shape, but they are " + a.shape() + " and "
                + b.shape() + (crossed ? "; transpose one of them." : wayOut(a, b)));
    }

    private static String wayOut(Block a, Block b) {
        if (isSingle(a) || isSingle(b)) {
            return "; item() makes a number of a 1x1 matrix.";
        }
        return a.rows == 1 || a.cols == 1 || b.rows == 1 || b.cols == 1
                ? "; a row spreads over a matrix that is as wide, and a column over one that is as tall."
                : ".";
    }

    public static boolean isSingle(Block a) {
        return a.rows == 1 && a.cols == 1;
    }

    private static boolean spreadsOver(Block small, Block large) {
        return small.rows == large.rows
                ? small.cols == large.cols || small.cols == 1
                : small.rows == 1 && small.cols == large.cols;
    }

    /** A new block with the shape of {@code frame}. Each side of A and of B is the frame's, or 1. */
    public static Block apply(Operation operation, Block frame, Block a, Block b) {
        if (a.isComplex() || b.isComplex()) {
            return mapComplex(
                    frame,
                    a,
                    b,
                    switch (operation) {
                        case SUM -> Complex::plus;
                        case DIFFERENCE -> Complex::minus;
                        case PRODUCT -> Complex::times;
                        case QUOTIENT -> Complex::div;
                    });
        }
        Block result = Block.zeros(frame.rows, frame.cols);
        double[] other = new double[frame.rows];
        for (int j = 0; j < frame.cols; j++) {
            copyColumn(a, j, result.re, result.at(0, j), frame.rows);
            if (j == 0 || b.cols > 1) {
                copyColumn(b, j, other, 0, frame.rows);
            }
            combine(operation, result.re, result.at(0, j), other);
        }
        return result;
    }

    private static void copyColumn(Block a, int j, double[] target, int at, int length) {
        int from = a.at(0, a.cols == 1 ? 0 : j);
        if (a.rows == length) {
            System.arraycopy(a.re, from, target, at, length);
        } else {
            Arrays.fill(target, at, at + length, a.re[from]);
        }
    }

    private static void combine(Operation operation, double[] x, int at, double[] y) {
        switch (operation) {
            case SUM -> {
                for (int i = 0; i < y.length; i++) {
                    x[at + i] += y[i];
                }
            }
            case DIFFERENCE -> {
                for (int i = 0; i < y.length; i++) {
                    x[at + i] -= y[i];
                }
            }
            case PRODUCT -> {
                for (int i = 0; i < y.length; i++) {
                    x[at + i] *= y[i];
                }
            }
            case QUOTIENT -> {
                for (int i = 0; i < y.length; i++) {
                    x[at + i] /= y[i];
                }
            }
        }
    }

    public static Block map(Block frame, Block a, Block b, DoubleBinaryOperator function) {
        Block result = Block.zeros(frame.rows, frame.cols);
        double[] other = new double[frame.rows];
        for (int j = 0; j < frame.cols; j++) {
            int at = result.at(0, j);
            copyColumn(a, j, result.re, at, frame.rows);
            copyColumn(b, j, other, 0, frame.rows);
            for (int i = 0; i < other.length; i++) {
                result.re[at + i] = function.applyAsDouble(result.re[at + i], other[i]);
            }
        }
        return result;
    }

    public static Block mapComplex(Block frame, Block a, Block b, BinaryOperator<Complex> function) {
        Block result = Block.zeros(frame.rows, frame.cols, Field.COMPLEX);
        for (int j = 0; j < frame.cols; j++) {
            for (int i = 0; i < frame.rows; i++) {
                result.set(i, j, function.apply(entry(a, i, j), entry(b, i, j)));
            }
        }
        return result;
    }

    private static Complex entry(Block a, int i, int j) {
        return a.entry(a.rows == 1 ? 0 : i, a.cols == 1 ? 0 : j);
    }
}
