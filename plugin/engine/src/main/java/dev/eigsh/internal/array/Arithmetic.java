package dev.eigsh.internal.array;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/** Matrix arithmetic with its shape checks. Every result is a new block. */
public final class Arithmetic {
    private Arithmetic() {}

    /** A + sign B. */
    public static Block sum(String operation, Block a, double sign, Block b) {
        Shapes.requireSame(operation, a, b);
        Block sum = a.copy(b.field());
        Entrywise.add(sum, sign, b);
        return sum;
    }

    public static Block scaled(Block a, Complex factor) {
        Block product = a.copy(Field.of(factor));
        Entrywise.scale(product, factor);
        Entrywise.clearNegativeZeros(product);
        return product;
    }

    public static Block divided(Block a, Complex divisor) {
        Block quotient = a.copy(Field.of(divisor));
        Entrywise.divide(quotient, divisor);
        Entrywise.clearNegativeZeros(quotient);
        return quotient;
    }

    public static Block abs(Block a) {
        Block magnitudes = Block.zeros(a.rows, a.cols);
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                magnitudes.set(i, j, a.abs(i, j));
            }
        }
        return magnitudes;
    }

    public static Complex total(Block a) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                re += a.get(i, j);
                im += a.getIm(i, j);
            }
        }
        return new Complex(re, im);
    }

    public static Complex dot(Block x, Block y) {
        Block first = Shapes.asColumn("dot", x);
        Block second = Shapes.asColumn("dot", y);
        if (first.rows != second.rows) {
            throw new ShapeException(
                    "dot needs two vectors of one length, but they are " + x.shape() + " and " + y.shape() + ".");
        }
        return Entrywise.dot(first, second);
    }

    public static Block diagonalMatrix(Block column) {
        return Joining.band(column, 0);
    }

    /** ‖A - B‖ ≤ tolerance · max(‖A‖, ‖B‖), without overflow. */
    public static boolean areClose(Block a, Block b, double tolerance) {
        Shapes.requireSame("closeTo", a, b);
        Complex unit = Complex.of(Precision.unitScale(Math.max(Norms.largest(a), Norms.largest(b))));
        Block first = scaled(a, unit);
        Block second = scaled(b, unit);
        double size = Math.max(Norms.frobenius(first), Norms.frobenius(second));
        return Double.isFinite(size) && Norms.frobenius(sum("closeTo", first, -1, second)) <= tolerance * size;
    }

    public static boolean areEqual(Block a, Block b) {
        boolean equal = a.rows == b.rows && a.cols == b.cols;
        for (int j = 0; equal && j < a.cols; j++) {
            for (int i = 0; equal && i < a.rows; i++) {
                equal = a.entry(i, j).equals(b.entry(i, j));
            }
        }
        return equal;
    }
}
