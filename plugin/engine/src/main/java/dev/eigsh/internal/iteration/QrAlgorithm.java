package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.DoubleShiftBulge;
import dev.eigsh.internal.schur.MultishiftQr;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.schur.Similarity;
import dev.eigsh.internal.schur.SingleShiftBulge;
import dev.eigsh.internal.schur.TwoByTwo;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The QR algorithm with any shift strategy, explicit or implicit, on any form, reporting each step. */
public final class QrAlgorithm {
    /** Steps that Wilkinson's shift gets for a 2×2 block; a defective one would take many. */
    private static final int STEPS_FOR_TWO_BY_TWO = 3;

    /** The corner of a full matrix may never hint at an eigenvalue, whatever the shifts. That of a Hessenberg form does. */
    private static final int REDUCE_AFTER = 15;

    /**
     * How the algorithm is to run.
     *
     * @param reduce whether it starts from Hessenberg or tridiagonal form
     * @param implicit whether a step chases a bulge, or factors and multiplies
     */
    public record Variant(ShiftStrategy strategy, boolean reduce, boolean implicit) {}

    private final Control control;
    private final Context context;
    private final ShiftStrategy strategy;
    private final Form form;
    private final boolean implicit;
    private final Block t;
    private final Similarity similarity;
    private int from;
    private int to;
    private int stalled;

    /** The shifts that aggressive deflation has left for the next sweep. */
    private List<ShiftPair> planned = List.of();

    /** Works on T, which has the given form, and Q in place. */
    public QrAlgorithm(Control control, Variant variant, Form form, Block t, Block q) {
        this.control = control;
        this.context = control.context;
        this.strategy = variant.strategy();
        this.form = form;
        this.implicit = variant.implicit();
        this.t = t;
        this.similarity = new Similarity(context.kernel, t, q);
        this.to = t.rows;
        if (form == Form.TRIDIAGONAL) {
            similarity.confineToBand();
        }
    }

    /** Returns whether T has reached Schur form. */
    public boolean run() {
        int limit = strategy.isRobust() ? 100 * Math.max(10, t.rows) : 10_000 + 30 * t.rows;
        deflate();
        while (to > 0 && control.startStep("The QR algorithm", limit, strategy.advice())) {
            context.cubicProgress("QR iteration", to, t.rows);
            step();
        }
        return to == 0;
    }

    private void step() {
        int first = from;
        int end = to;
        if (form == Form.FULL && strategy.isRobust() && stalled == REDUCE_AFTER) {
            new ExplicitStep(context, form, similarity).reduceToHessenberg(new ArrayList<>(), from, to);
        }
        List<Complex> shifts = shifts();
        List<Block> bulges = new ArrayList<>();
        Block q = null;
        Block r = null;
        if (implicit) {
            chase(shifts, control.wantsPictures() ? () -> bulges.add(bulgePicture()) : null);
        } else {
            Block before = control.wantsPictures() ? t.square(from, to).copy() : null;
            List<UnitaryRotation> rotations = new ExplicitStep(context, form, similarity).apply(shifts, from, to);
            if (before != null) {
                q = product(rotations);
                r = triangularFactor(q, before, shifts);
            }
        }
        form.tidy(t, from, to);
        double coupling = form.coupling(t, from, to, shifts.size());
        stalled++;
        deflate();
        Block picture = control.pictureOf(t).t();
        control.report(shifts, first, end, coupling, end - to, new StepRecord.Pictures(picture, q, r, bulges));
    }

    private List<Complex> shifts() {
        return planned.isEmpty()
                ? strategy.closedShifts(control, t.square(from, to), stalled)
                : ShiftPair.flatten(planned);
    }

    private void chase(List<Complex> shifts, @Nullable Runnable afterMove) {
        if (!planned.isEmpty()) {
            MultishiftQr chains = new MultishiftQr(context, t, similarity.z);
            chains.sweep(planned, from, to);
            chains.finish();
        } else if (shifts.size() < 2 || t.isComplex()) {
            for (Complex shift : shifts.isEmpty() ? List.of(Complex.ZERO) : shifts) {
                SingleShiftBulge.sweep(similarity, shift, from, to, afterMove);
                form.tidy(t, from, to);
            }
        } else if (shifts.size() == 2) {
            new DoubleShiftBulge(similarity).sweep(new ShiftPair(shifts.get(0), shifts.get(1)), from, to, afterMove);
        } else {
            List<ShiftPair> pairs = new ArrayList<>();
            for (int i = 0; i < shifts.size(); i += 2) {
                pairs.add(new ShiftPair(shifts.get(i), shifts.get(i + 1)));
            }
            new DoubleShiftBulge(similarity).sweepChain(pairs, from, to, afterMove);
        }
    }

    /** Moves the active block up past everything that has converged. */
    private void deflate() {
        planned = List.of();
        while (to > 0) {
            from = form.activeStart(t, to, control.tolerance(Precision.EPS), stalled);
            int end = to - from == 1 || (to - from == 2 && finishTwoByTwo()) ? from : deflateAggressively();
            stalled = end < to ? 0 : stalled;
            boolean settled = end == to || !planned.isEmpty();
            to = end;
            if (settled) {
                return;
            }
        }
    }

    /** A textbook method has to earn a real pair by its own steps. A double shift has no step for so small a block. */
    private boolean finishTwoByTwo() {
        boolean single = strategy instanceof ShiftStrategy.Wilkinson && stalled < STEPS_FOR_TWO_BY_TWO;
        boolean directly = strategy.isRobust() && !single;
        if (!directly && (t.isComplex() || !TwoByTwo.at(t, from).isComplexPair())) {
            return false;
        }
        similarity.standardize(from);
        form.tidy(t, from, to);
        return true;
    }

    private int deflateAggressively() {
        boolean applies = strategy instanceof ShiftStrategy.Multishift && implicit && form == Form.HESSENBERG;
        if (!applies || to - from < context.tuning.multishiftFrom() || !control.wantsAnyStep()) {
            return to;
        }
        MultishiftQr window = new MultishiftQr(context, t, similarity.z);
        MultishiftQr.Plan plan = window.deflate(from, to, stalled);
        window.finish();
        planned = plan.shifts();
        return plan.end();
    }

    private Block bulgePicture() {
        Block picture = control.unscaled(t);
        for (int j = 1; form == Form.TRIDIAGONAL && j < t.rows; j++) {
            picture.col(j).rows(0, j).copyFrom(picture.row(j).cols(0, j).adjoint());
        }
        return picture;
    }

    private Block product(List<UnitaryRotation> rotations) {
        Block q = Block.identity(t.rows, t.rows, t.field());
        rotations.forEach(rotation -> rotation.applyToCols(context.kernel, q, from, to));
        Entrywise.clearNegativeZeros(q);
        return q.square(from, to).copy();
    }

    /** R = Qᴴ (T - μ₁)(T - μ₂)..., since the step itself overwrites it. */
    private Block triangularFactor(Block q, Block before, List<Complex> shifts) {
        Block r = context.products.adjointTimes(q, ShiftStrategy.polynomial(context, before, shifts));
        r.clearBelow(0);
        return control.unscaled(r, Math.max(1, shifts.size()));
    }
}
