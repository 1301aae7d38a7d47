package dev.eigsh;

import dev.eigsh.internal.iteration.StepRecord;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of an iteration. Its matrices are there only when the order is at most 48. */
public final class Step {
    private final StepRecord record;

    Step(StepRecord record) {
        this.record = record;
    }

    /** Which step this is, counted from 1. */
    public int number() {
        return record.number();
    }

    /** The shifts that it took; none for an unshifted step. */
    public List<Complex> shifts() {
        return record.shifts();
    }

    /** The first row of the block that it worked on. */
    public int firstActive() {
        return record.from();
    }

    /** The last row of the block that it worked on. */
    public int lastActive() {
        return record.to() - 1;
    }

    /**
     * The size of what the method drives to zero, after the step and before any deflation. For QR and LR it is the
     * active block's last subdiagonal entry, or after a step with several shifts the smaller of the last two; on a full
     * matrix, the rest of the last row. For Jacobi it is the off-diagonal norm, and otherwise the residual's norm.
     */
    public double subdiagonal() {
        return record.error();
    }

    /** How many eigenvalues converged in this step. */
    public int deflated() {
        return record.deflated();
    }

    /** The iterate after the step. */
    public Optional<Matrix> t() {
        return picture(record.pictures().t());
    }

    /** The Q of an explicit step on the active block; for a vector or subspace iteration, the current basis. */
    public Optional<Matrix> q() {
        return picture(record.pictures().q());
    }

    /** The R of an explicit step: Q R is the product of the active block less each shift. */
    public Optional<Matrix> r() {
        return picture(record.pictures().r());
    }

    /** The iterate after each move of an implicit step. */
    public List<Matrix> bulges() {
        return record.pictures().bulges().stream().map(Matrix::sharing).toList();
    }

    private static Optional<Matrix> picture(@Nullable Block block) {
        return Optional.ofNullable(block).map(Matrix::sharing);
    }

    /** One line, without the matrices. */
    @Override
    public String toString() {
        return "step " + number() + ": active " + firstActive() + ".." + lastActive() + ", shifts "
                + shifts().stream().map(z -> z.im() == 0 ? (Object) z.re() : z).toList() + ", subdiagonal "
                + subdiagonal() + ", deflated " + deflated();
    }
}
