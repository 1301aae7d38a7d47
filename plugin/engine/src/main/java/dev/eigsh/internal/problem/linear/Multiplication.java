package dev.eigsh.internal.problem.linear;

import dev.eigsh.ShapeException;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Products and powers. Like sums, they take NaN and infinity as they come, and hold nothing beyond their results. */
public final class Multiplication {
    private Multiplication() {}

    static Cost cost(Block a, Block b) {
        return new Cost(0, 2.0 * a.rows * a.cols * b.cols * a.field().planes * b.field().planes);
    }

    public static Problem<Block> product(Block a, Block b) {
        if (a.cols != b.rows) {
            throw new ShapeException(
                    "Cannot multiply a " + a.shape() + " by a " + b.shape() + " matrix: the first needs"
                            + " as many columns as the second has rows; transpose one, or use hadamard or dot.");
        }
        return new Problem<>("A product", a, cost(a, b), context -> context.products.times(a, b))
                .ofOrder(Math.max(a.cols, Math.max(a.rows, b.cols)));
    }

    public static Problem<Block> power(Block a, int exponent) {
        Shapes.requireSquare("A matrix power", a);
        long times = Math.abs((long) exponent);
        if (exponent < 0) {
            return LinearSystems.inverse(a).then((context, inverse) -> power(context, inverse, times));
        }
        Cost cost = Cost.cubic(2.0 * (Long.SIZE - Long.numberOfLeadingZeros(times / 2)), a);
        return new Problem<>("A matrix power", a, cost, context -> power(context, a.copy(), times));
    }

    /** By squaring, one bit of the exponent at a time. */
    private static Block power(Context context, Block a, long exponent) {
        Block square = a;
        Block result = null;
        for (long bits = exponent; bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                result = result == null ? square : context.products.times(result, square);
            }
            square = bits > 1 ? context.products.times(square, square) : square;
        }
        return result == null ? Block.identity(a.rows, a.rows, a.field()) : result;
    }
}
