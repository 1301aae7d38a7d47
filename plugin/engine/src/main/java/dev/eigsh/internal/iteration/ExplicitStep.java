package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.factor.GivensQr;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.Similarity;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.List;

/** The QR step as it is defined: factor T - μI = Q R, then form R Q + μI. Q is held as its rotations. */
final class ExplicitStep {
    private final Context context;
    private final Form form;
    private final Similarity similarity;
    private final Block t;

    ExplicitStep(Context context, Form form, Similarity similarity) {
        this.context = context;
        this.form = form;
        this.similarity = similarity;
        this.t = similarity.h;
    }

    /** Takes the shifts in turn, and returns the rotations that make up the step's Q. */
    List<UnitaryRotation> apply(List<Complex> shifts, int from, int to) {
        if (shifts.isEmpty()) {
            return single(Complex.ZERO, from, to);
        }
        List<UnitaryRotation> rotations = new ArrayList<>();
        for (int i = 0; i < shifts.size(); i++) {
            if (t.isComplex() || shifts.get(i).im() == 0) {
                rotations.addAll(single(shifts.get(i), from, to));
            } else {
                rotations.addAll(conjugatePair(shifts.get(i++), from, to));
            }
        }
        return rotations;
    }

    private List<UnitaryRotation> single(Complex shift, int from, int to) {
        List<UnitaryRotation> rotations = new ArrayList<>();
        t.square(from, to).addToDiagonal(shift.negate());
        GivensQr.triangularize(context, t, from, to, to, form.subdiagonals(t.rows), (rotation, col) -> {
            similarity.rotateRows(rotation, col);
            rotations.add(rotation);
        });
        for (UnitaryRotation rotation : rotations) {
            context.checkpoint();
            similarity.rotateCols(rotation, form == Form.FULL ? to : rotation.q() + 1);
        }
        t.square(from, to).addToDiagonal(shift);
        return rotations;
    }

    /**
     * Two complex steps with μ and its conjugate have a real Q, the factor of (T - μ)(T - μ̄). Taking them one after the
     * other avoids forming that product, which would square its condition.
     */
    private List<UnitaryRotation> conjugatePair(Complex shift, int from, int to) {
        int size = to - from;
        Block complexQ = Block.identity(size, size, Field.COMPLEX);
        Similarity inComplex = new Similarity(context.kernel, t.square(from, to).copy(Field.COMPLEX), complexQ);
        new ExplicitStep(context, form, inComplex).apply(List.of(shift, shift.conj()), 0, size);
        Block q = complexQ.real();
        List<UnitaryRotation> rotations = new ArrayList<>();
        GivensQr.triangularize(context, q, 0, size, size, 2 * form.subdiagonals(size), (rotation, col) -> {
            rotation.applyToRows(q, col, size);
            rotations.add(new UnitaryRotation(rotation.c(), rotation.s(), from + rotation.p(), from + rotation.q()));
        });
        Similarity whole = new Similarity(context.kernel, t, similarity.z);
        for (UnitaryRotation rotation : rotations) {
            context.checkpoint();
            whole.rotateRows(rotation, from);
            whole.rotateCols(rotation, to);
        }
        if (form != Form.FULL) {
            // The form survives the pair in theory; in rounding, not if a shift is very close to an eigenvalue.
            reduceToHessenberg(rotations, from, to);
        }
        return rotations;
    }

    /** Rotates away what lies below the active block's subdiagonal, and adds the rotations to the list. */
    void reduceToHessenberg(List<UnitaryRotation> rotations, int from, int to) {
        Similarity whole = new Similarity(context.kernel, t, similarity.z);
        double negligible = Precision.EPS * Norms.largest(t.square(from, to));
        for (int j = from; j < to - 2; j++) {
            context.checkpoint();
            int lowest = to - 1;
            while (lowest > j + 1 && t.size(lowest, j) <= negligible) {
                t.set(lowest--, j, 0);
            }
            for (int i = lowest; i > j + 1; i--) {
                UnitaryRotation rotation = UnitaryRotation.eliminate(t, i - 1, i, j);
                whole.rotateRows(rotation, j + 1);
                whole.rotateCols(rotation, to);
                rotations.add(rotation);
            }
        }
        for (int j = from + 2; form == Form.TRIDIAGONAL && j < to; j++) {
            t.col(j).rows(from, j - 1).clear();
        }
    }
}
