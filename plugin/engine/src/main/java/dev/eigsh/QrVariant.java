package dev.eigsh;

import dev.eigsh.internal.iteration.QrAlgorithm;
import org.jspecify.annotations.Nullable;

/** A variant of the QR algorithm: a shift strategy, the form that it iterates on, and how it takes a step. */
public final class QrVariant {
    private final Shift shift;
    private final boolean reduce;
    private final @Nullable Boolean implicit;

    private QrVariant(Shift shift, boolean reduce, @Nullable Boolean implicit) {
        if (!reduce && Boolean.TRUE.equals(implicit)) {
            throw new InvalidOptionException("implicit: true needs reduce: true, because only Hessenberg or tridiagonal"
                    + " form has a bulge to chase; drop one of the two options.");
        }
        this.shift = shift;
        this.reduce = reduce;
        this.implicit = implicit;
    }

    /** Implicit steps on Hessenberg form, or on tridiagonal form if the matrix is symmetric. */
    public static QrVariant of(Shift shift) {
        return new QrVariant(shift, /* reduce= */ true, null);
    }

    /** The shift strategy. */
    public Shift shift() {
        return shift;
    }

    /** {@code false} iterates on the full matrix, at O(n³) a step. */
    public QrVariant reduce(boolean reduce) {
        return new QrVariant(shift, reduce, implicit);
    }

    /** Whether the matrix is reduced first. */
    public boolean reduce() {
        return reduce;
    }

    /** {@code true} chases a bulge; {@code false} factors and multiplies. Unless set, it follows {@link #reduce()}. */
    public QrVariant implicit(boolean implicit) {
        return new QrVariant(shift, reduce, implicit);
    }

    /** Whether steps chase a bulge. */
    public boolean implicit() {
        return implicit == null ? reduce : implicit;
    }

    QrAlgorithm.Variant forEngine() {
        return new QrAlgorithm.Variant(shift.strategy, reduce, implicit());
    }

    /** The variant in words, as in "shift wilkinson, explicit". */
    @Override
    public String toString() {
        return "shift " + shift + (!reduce ? ", on the full matrix" : implicit() ? "" : ", explicit");
    }
}
