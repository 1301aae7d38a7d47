package dev.eigsh.internal.schur;

import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/**
 * Chases a tight chain of small bulges down the active block (Braman, Byers and Mathias, SIMAX 23(4), 2002, part I).
 *
 * <p>The chase touches only a window around the chain, and records its reflectors. Columns catch up as the window
 * reaches them, and rows that it has left catch up at the end, both through the wave kernel. That takes half the
 * arithmetic of gathering the reflectors into a dense matrix.
 */
final class BulgeChain {

    /** The rows that a bulge of two shifts covers, and so the closest that two may follow each other. */
    static final int SPACING = 3;

    private final Context context;
    private final Block h;
    private final List<ShiftPair> shifts;
    private final int from;
    private final int to;
    private final Similarity window;
    private final DoubleShiftBulge bulge;
    private final Waves waves;

    private BulgeChain(Context context, Block h, List<ShiftPair> shifts, int from, int to) {
        this.context = context;
        this.h = h;
        this.shifts = shifts;
        this.from = from;
        this.to = to;
        this.window = new Similarity(context.kernel, h, null);
        this.bulge = new DoubleShiftBulge(window);
        this.waves = new Waves(Waves.Kind.REFLECTORS, shifts.size() * (to - from));
    }

    /** Sweeps the active block, and returns what is owed to everything outside it. */
    static Transformation sweep(Context context, Block h, List<ShiftPair> shifts, int from, int to) {
        return new BulgeChain(context, h, shifts, from, to).run();
    }

    private Transformation run() {
        int length = context.tuning.chaseLength();
        int stages = (to - 1 - from + length - 1) / length;
        int[] firstRunAfter = new int[stages];
        Transformation whole = new Transformation.Recorded(waves, 0, to);
        int edge = from;
        for (int stage = 0; stage < stages; stage++) {
            context.checkpoint();
            int top = from + stage * length;
            int reached = edge;
            edge = Math.min(to, top + length + SPACING * shifts.size() - 1);
            whole.applyToRows(context, h.cols(reached, edge));
            window.confineTo(top, edge);
            for (int b = 0; b < shifts.size(); b++) {
                int lead = SPACING * (shifts.size() - 1 - b);
                advance(shifts.get(b), stage == 0 ? from : top + lead, Math.min(to - 1, top + lead + length));
            }
            firstRunAfter[stage] = waves.runCount();
        }
        context.workers.forEach(stages - 1, stage -> {
            int top = from + stage * length;
            new Transformation.Recorded(waves, firstRunAfter[stage], to)
                    .applyToCols(context, h.rows(top, top + length));
        });
        return whole;
    }

    private void advance(ShiftPair pair, int start, int end) {
        if (start >= end) {
            return;
        }
        int at = waves.addRun(start, end - start);
        double[] record = waves.coefficients();
        for (int k = start; k < end; k++, at += BulgeReflector.SIZE) {
            if (k == from) {
                bulge.introduce(pair, k, to, record, at);
            } else {
                bulge.move(k, to, record, at);
            }
        }
    }
}
