package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * The chain of {@link BulgeChain} for a complex matrix, whose bulges carry one shift each. The rotations inside a window
 * are gathered into a dense matrix, so that the rest of the work runs on the real multiply kernel.
 */
final class ComplexBulgeChain {

    /** The rows that a bulge of one shift covers. */
    private static final int SPACING = 2;

    private ComplexBulgeChain() {}

    /** Sweeps the active block, and returns what is owed to everything outside it. */
    static Transformation sweep(Context context, Block h, List<Complex> shifts, int from, int to) {
        int span = SPACING * (shifts.size() - 1);
        int length = Math.max(span, context.tuning.chaseLength() / 2);
        List<Transformation> stages = new ArrayList<>();
        for (int tail = from - span; tail < to - 1; tail += length) {
            context.checkpoint();
            int top = Math.max(from, tail - 1);
            int edge = Math.min(to, tail + span + length + 2);
            Block u = Block.identity(edge - top, edge - top, Field.COMPLEX);
            Similarity window = new Similarity(context.kernel, h.square(top, edge), u);
            for (int b = 0; b < shifts.size(); b++) {
                int start = tail + span - SPACING * b;
                for (int k = Math.max(from, start); k < Math.min(to - 1, start + length); k++) {
                    SingleShiftBulge.move(window, shifts.get(b), k - top, from - top, to - top);
                }
            }
            Transformation stage = new Transformation.Dense(u, top);
            stage.applyToCols(context, h.rows(from, top));
            stage.applyToRows(context, h.cols(edge, to));
            stages.add(stage);
        }
        return new Transformation.Sequence(stages);
    }
}
