package dev.eigsh.internal.problem;

import dev.eigsh.BalanceMode;
import dev.eigsh.NonFiniteException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * An input that is known to be finite. The one scan that shows this also finds its size, from which it is scaled. Its
 * block belongs to the user, and is only read.
 *
 * <p>The engine has no absolute tolerance. A problem scales by a power of two, which is exact, to a norm of about 1, and
 * its stages may assume that.
 */
public final class Operand {
    /** What errors call the operation, or this argument of it. */
    public final String operation;

    public final Block block;

    /** The largest magnitude of a real or imaginary part. */
    public final double largest;

    /** The power of two by which {@link #unitCopy} divides. */
    public final int exponent;

    private Operand(String operation, Block block, double largest) {
        this.operation = operation;
        this.block = block;
        this.largest = largest;
        this.exponent = Precision.exponent(largest);
    }

    public static Operand of(String operation, Block block) {
        double largest = Norms.largest(block);
        if (!Double.isFinite(largest)) {
            throw notFinite(operation, block);
        }
        return new Operand(operation, block, largest);
    }

    public static Operand square(String operation, Block block) {
        Shapes.requireSquare(operation, block);
        return of(operation, block);
    }

    /** A vector of either orientation, as a column. */
    public static Operand column(String operation, Block vector) {
        return of(operation, Shapes.asColumn(operation, vector));
    }

    /** A copy whose largest entry lies in [1, 2), as the stages expect. */
    public Block unitCopy() {
        return Entrywise.timesPowerOfTwo(block, -exponent);
    }

    /** The power of two by which {@link #safeCopy} divides. */
    public int excess() {
        return Precision.excess(exponent);
    }

    /** A copy that is scaled down no further than it must be, since a graded matrix would lose its least entries. */
    public Block safeCopy() {
        return Entrywise.timesPowerOfTwo(block, -excess());
    }

    public Balancing balanced(Context context, BalanceMode mode) {
        return new Balancing(context, block, largest, mode);
    }

    private static NonFiniteException notFinite(String operation, Block a) {
        for (int i = 0; ; i++) {
            for (int j = 0; j < a.cols; j++) {
                double part = Double.isFinite(a.get(i, j)) ? a.getIm(i, j) : a.get(i, j);
                if (!Double.isFinite(part)) {
                    return new NonFiniteException(operation + " needs finite entries, but entry [" + i + ", " + j
                            + "] is " + part + "; replace it with a number.");
                }
            }
        }
    }
}
