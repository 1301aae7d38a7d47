package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;

/** Matrix arithmetic with its shape checks. Every result is a new block. */
public final class Arithmetic {
    private Arithmetic() {}

    /** A + sign B. */
    public static Block sum(String operation, Block a, double sign, Block b) {
        Checks.sameShape(operation, a, b);
        Block sum = a.copy(b.isComplex());
        Entrywise.add(sum, sign, b);
        return sum;
    }

    public static Block scaled(Block a, Complex factor) {
        Block product = a.copy(factor.im() != 0);
        Entrywise.scale(product, factor);
        Entrywise.clearNegativeZeros(product);
        return product;
    }

    public static Block divided(Block a, Complex divisor) {
        Block quotient = a.copy(divisor.im() != 0);
        Entrywise.divide(quotient, divisor);
        Entrywise.clearNegativeZeros(quotient);
        return quotient;
    }

    public static Block product(Context context, Block a, Block b) {
        if (a.cols != b.rows) {
            throw new ShapeException(
                    "Cannot multiply a " + a.shape() + " by a " + b.shape() + " matrix: the first needs"
                            + " as many columns as the second has rows; transpose one, or use hadamard or dot.");
        }
        return context.products.times(a, b);
    }

    public static Block power(Context context, Block a, int exponent) {
        Checks.square("A matrix power", a);
        Block square = exponent < 0 ? Factorizations.inverse(context, a) : a.copy();
        Block result = null;
        for (long bits = Math.abs((long) exponent); bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                result = result == null ? square : context.products.times(result, square);
            }
            square = bits > 1 ? context.products.times(square, square) : square;
        }
        return result == null ? Block.identity(a.rows, a.rows, a.isComplex()) : result;
    }

    public static Block hadamard(Block a, Block b) {
        Checks.sameShape("hadamard", a, b);
        Block product = Block.zeros(a.rows, a.cols, a.isComplex() || b.isComplex());
        for (int j = 0; j < a.cols; j++) {
            for (int i = 0; i < a.rows; i++) {
                product.set(i, j, a.entry(i, j).times(b.entry(i, j)));
            }
        }
        return product;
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
        Block first = asColumn("dot", x);
        Block second = asColumn("dot", y);
        if (first.rows != second.rows) {
            throw new ShapeException(
                    "dot needs two vectors of one length, but they are " + x.shape() + " and " + y.shape() + ".");
        }
        return Entrywise.dot(first, second);
    }

    /** A vector of either orientation as a column. */
    public static Block asColumn(String operation, Block vector) {
        if (vector.cols != 1 && vector.rows != 1 && vector.rows * vector.cols > 0) {
            throw new ShapeException(operation + " needs a vector, but this matrix is " + vector.shape()
                    + "; take a row or a column of it.");
        }
        return vector.cols == 1 ? vector : vector.rows == 1 ? vector.transposed() : vector.like(0, 1);
    }

    public static Block diagonalMatrix(Block column) {
        Block diagonal = column.like(column.rows, column.rows);
        diagonal.diagonal().copyFrom(column.transposed());
        return diagonal;
    }

    /** ‖A - B‖ ≤ tolerance · max(‖A‖, ‖B‖), without overflow. */
    public static boolean areClose(Block a, Block b, double tolerance) {
        Checks.sameShape("closeTo", a, b);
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
