package dev.eigsh.internal.problem.sparse;

import dev.eigsh.NonFiniteException;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.sparse.Triplets;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A matrix that is known by its products, at unit scale. What a user's function returns is checked each time. */
public final class Operator {

    /** A user's operator. The functions get a column of their own, and return any vector. */
    public record Given(
            int rows, int cols, UnaryOperator<Block> times, UnaryOperator<Block> adjointTimes, boolean symmetric) {}

    /** Rounding explains no larger asymmetry, relative to the Frobenius norm. */
    private static final double ASYMMETRY = 1e-10;

    final int rows;
    final int cols;
    final Field field;

    /** The products are the user's over 2 to this power. */
    final int exponent;

    private final LinearMap forward;
    private final LinearMap backward;
    private final boolean symmetric;
    private double stretch;

    private Operator(
            Block shape, Field field, int exponent, LinearMap forward, LinearMap backward, Structure structure) {
        this.rows = shape.rows;
        this.cols = shape.cols;
        this.field = field;
        this.exponent = exponent;
        this.forward = forward;
        this.backward = backward;
        this.symmetric = structure.isHermitian();
    }

    /** One product shows the field and the scale. */
    static Operator of(Given given) {
        Block x = Block.scattered(given.cols(), 1);
        Block image = checked(given.times(), x, given.rows());
        int exponent = Precision.exponent(Norms.largest(image));
        return new Operator(
                Block.outline(given.rows(), given.cols()),
                image.field(),
                exponent,
                (from, to) -> apply(given.times(), image.field(), exponent, from, to),
                (from, to) -> apply(given.adjointTimes(), image.field(), exponent, from, to),
                given.symmetric() ? Structure.DEFINITE : Structure.GENERAL);
    }

    static Operator of(Context context, Operand dense) {
        // The matrix is copied only if a product with it could overflow, or lose digits to underflow.
        boolean extreme = Math.abs(dense.exponent) > 500;
        Block a = extreme ? dense.unitCopy() : dense.block;
        double scale = extreme ? 1 : Precision.powerOfTwo(-dense.exponent);
        return new Operator(
                a,
                a.field(),
                dense.exponent,
                (x, y) -> {
                    y.clear();
                    context.products.add(y, scale, a, x);
                },
                (x, y) -> {
                    y.clear();
                    context.products.addAdjointTimes(y, scale, a, x);
                },
                a.rows == a.cols && Symmetry.holds(a) ? Structure.DEFINITE : Structure.GENERAL);
    }

    static Operator of(Context context, Compressed unit, int exponent) {
        return new Operator(
                unit.outline(),
                unit.field(),
                exponent,
                Maps.product(context, unit),
                Maps.product(context, unit.adjoint()),
                Structure.GENERAL);
    }

    private static Block checked(UnaryOperator<Block> function, Block x, int length) {
        Block y = function.apply(x.copy());
        if ((long) y.rows * y.cols != length || (y.rows != 1 && y.cols != 1)) {
            throw new ShapeException("The operator must return a vector of " + length + " entries, but it returned a "
                    + y.shape() + " matrix.");
        }
        if (!Double.isFinite(Norms.largest(y))) {
            throw new NonFiniteException(
                    "The operator returned NaN or an infinity for a finite vector; look for a division by zero or an overflow in it.");
        }
        return (y.cols == 1 ? y : y.transposed()).realIfPossible();
    }

    void apply(Block x, Block y) {
        forward.apply(x, y);
    }

    /** The same, and takes note of how far x was stretched. */
    void measure(Block x, Block y) {
        apply(x, y);
        double length = Norms.frobenius(x);
        stretch = length == 0 ? stretch : Math.max(stretch, Norms.frobenius(y) / length);
    }

    void applyAdjoint(Block x, Block y) {
        backward.apply(x, y);
    }

    /** A real operator only ever sees real vectors. */
    private static void apply(UnaryOperator<Block> function, Field field, int exponent, Block x, Block y) {
        if (field == Field.REAL && x.isComplex()) {
            apply(function, field, exponent, x.real(), y.real());
            apply(function, field, exponent, x.imag(), y.imag());
            return;
        }
        Block image = checked(function, x, y.rows);
        if (image.isComplex() && field == Field.REAL) {
            throw new StructureException(
                    "The operator returned a real vector at first and a complex one later, so it is not"
                            + " linear; make it give the product with one fixed matrix.");
        }
        y.copyFrom(image);
        Entrywise.scaleByPowerOfTwo(y, -exponent);
    }

    /** The largest ‖A x‖ / ‖x‖ so far, which is at most the norm. */
    double norm() {
        return stretch;
    }

    /** The size that a quarter of the rows of this map stay below, as one product shows it. Empty rows do not count. */
    double smallRows(LinearMap map, Block shape) {
        Block image = Block.zeros(shape.rows, 1, field);
        map.apply(Block.scattered(shape.cols, 1).copy(field), image);
        double[] sizes = IntStream.range(0, image.rows)
                .mapToDouble(i -> image.size(i, 0))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : sizes[sizes.length / 4];
    }

    boolean isSymmetric() {
        return symmetric;
    }

    /** Compares yᴴ (A x) with (A y)ᴴ x, or with (Aᴴ y)ᴴ x, for two vectors with no pattern. */
    void requireAdjoint(LinearMap adjoint, double tolerance, String complaint) {
        Block x = Block.scattered(cols, 2).col(1).copy(field);
        Block y = Block.scattered(rows, 3).col(2).copy(field);
        Block image = y.like(rows, 1);
        Block preimage = x.like(cols, 1);
        apply(x, image);
        adjoint.apply(y, preimage);
        double difference =
                Entrywise.dot(y, image).minus(Entrywise.dot(preimage, x)).abs();
        double size = Norms.frobenius(image) + Norms.frobenius(preimage);
        if (difference > Math.max(ASYMMETRY, tolerance) * size) {
            throw new StructureException(String.format(Locale.ROOT, complaint, Output.rough(difference / size)));
        }
    }

    /** The matrix at unit scale, from its product with each unit vector; null if it has more than so many entries. */
    @Nullable
    Compressed materialize(LinearMap product, double mostEntries) {
        List<Compressed> panels = new ArrayList<>();
        Block unit = Block.zeros(cols, 1);
        Block image = Block.zeros(rows, 1, field);
        long count = 0;
        for (int j = 0; j < cols; j++) {
            unit.set(j, 0, 1);
            product.apply(unit, image);
            unit.set(j, 0, 0);
            panels.add(Compressed.transposeOf(image));
            count += panels.get(j).count();
            if (count > mostEntries) {
                return null;
            }
        }
        Triplets entries = new Triplets(cols, rows, count, field);
        for (int j = 0; j < cols; j++) {
            entries.add(j, 0, panels.get(j));
        }
        return entries.compressed().transposed();
    }
}
