package dev.eigsh.internal.problem;

import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * What a problem needs, put together from the blocks that it holds and the costs of its steps.
 *
 * @param doubles the most that it holds at one time, beyond its input
 * @param operations real floating-point operations, to within a factor of two or so
 */
public record Cost(double doubles, double operations) {
    public static final Cost NONE = new Cost(0, 0);

    /** The columns that a blocked reduction keeps beside its matrix. */
    private static final int PANELS = 64;

    /** So many blocks of A's shape and field. */
    public static Cost copies(int count, Block a) {
        return blocks(count, a.rows, a.cols, a.field());
    }

    public static Cost blocks(int count, int rows, int cols, Field field) {
        return new Cost((double) count * rows * cols * field.planes, 0);
    }

    /** An algorithm that takes so many times m n² operations on a real A, where n is the shorter side. */
    public static Cost cubic(double factor, Block a) {
        double perProduct = a.isComplex() ? 4 : 1;
        return new Cost(0, perProduct * factor * a.rows * a.cols * Math.min(a.rows, a.cols));
    }

    /** Both, with their blocks held at the same time. */
    public Cost and(Cost other) {
        return new Cost(doubles + other.doubles, operations + other.operations);
    }

    /** One after the other, when the first has let go of its blocks. */
    public Cost then(Cost next) {
        return new Cost(Math.max(doubles, next.doubles), operations + next.operations);
    }

    /** Panels are allowed for here, once. On a narrow matrix they are no more than a share of it. */
    double doublesWithPanels(Block subject) {
        double width = Math.min(PANELS, Math.min(subject.rows, subject.cols) / 16);
        return doubles == 0 ? 0 : doubles + width * ((double) subject.rows + subject.cols) * subject.field().planes;
    }
}
