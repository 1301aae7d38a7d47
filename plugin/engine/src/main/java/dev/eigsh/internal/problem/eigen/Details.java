package dev.eigsh.internal.problem.eigen;

import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/**
 * What an eigendecomposition may have beyond values and vectors.
 *
 * @param left the left eigenvectors; before {@link Presentation}, their conjugates, packed as the right ones are
 * @param bounds a row for each value: its condition number and its error bound
 * @param ratios a row for each value of a pencil: alpha and beta
 * @param nearlyDefective whether some vector lies almost in the span of the others; for a pencil that is not yet
 *     sorted, whether a finite value may belong to the Jordan chain of an infinite one
 * @param refined a row for each value, with 1 if it has been refined to its last digit
 */
public record Details(
        @Nullable Block left,
        @Nullable Block bounds,
        @Nullable Block ratios,
        boolean nearlyDefective,
        @Nullable Block refined) {
    public static final Details NONE = ofPencil(null, null);

    public Details(@Nullable Block left, @Nullable Block bounds, @Nullable Block ratios, boolean nearlyDefective) {
        this(left, bounds, ratios, nearlyDefective, null);
    }

    public Details withRefined(Block marks) {
        return new Details(left, bounds, ratios, nearlyDefective, marks);
    }

    public Details with(@Nullable Block otherLeft, @Nullable Block otherBounds) {
        return new Details(otherLeft, otherBounds, ratios, nearlyDefective, refined);
    }

    public static Details ofPencil(@Nullable Block left, @Nullable Block ratios) {
        return new Details(left, null, ratios, /* nearlyDefective= */ false);
    }
}
