package dev.eigsh.internal.schur;

import dev.eigsh.internal.kernel.Waves;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.ArrayList;
import java.util.List;

/**
 * Chases a tight chain of small bulges down the active block (Braman, Byers and Mathias, SIMAX 23(4), 2002, part I).
 *
 * <p>The chase touches only a window around the chain, and records its reflectors. Columns catch up as the window
 * reaches them, and rows that it has left catch up at the end, both through the wave kernel. That takes half the
 * arithmetic of gathering the reflectors into a dense matrix.
 */
public final class BulgeChain {

    /** The rows that a bulge of two shifts covers, and so the closest that two may follow each other. */
    static final int SPACING = 3;

    private final Context context;
    private final Bulge bulge;
    private final List<ShiftPair> shifts;
    private final int from;
    private final int to;
    private final Waves left;
    private final Waves right;

    private BulgeChain(Context context, Bulge bulge, List<ShiftPair> shifts, int from, int to) {
        this.context = context;
        this.bulge = bulge;
        this.shifts = shifts;
        this.from = from;
        this.to = to;
        int steps = shifts.size() * (to - from);
        Waves.Kind kind = bulge.forms().get(0).isComplex() ? Waves.Kind.COMPLEX_REFLECTORS : Waves.Kind.REFLECTORS;
        this.left = new Waves(kind, steps);
        this.right = bulge.forms().size() == 1 ? left : new Waves(kind, steps);
    }

    /** Sweeps the active block, and returns what is owed to everything outside it. */
    public static Sides sweep(Context context, Bulge bulge, List<ShiftPair> shifts, int from, int to) {
        return new BulgeChain(context, bulge, shifts, from, to).run();
    }

    /** The shifts in chains of about equal length. */
    public static List<List<ShiftPair>> chains(Context context, List<ShiftPair> shifts) {
        int count = Strips.count(shifts.size(), context.tuning.bulgesPerChain());
        List<List<ShiftPair>> chains = new ArrayList<>();
        for (int chain = 0; chain < count; chain++) {
            chains.add(shifts.subList(shifts.size() * chain / count, shifts.size() * (chain + 1) / count));
        }
        return chains;
    }

    private Sides run() {
        List<Block> forms = bulge.forms();
        int length = context.tuning.chaseLength();
        int stages = (to - 1 - from + length - 1) / length;
        int[] firstRunAfter = new int[stages];
        Sides whole = new Sides(Transformation.of(left, 0, to), Transformation.of(right, 0, to));
        int edge = from;
        for (int stage = 0; stage < stages; stage++) {
            context.checkpoint();
            int top = from + stage * length;
            int reached = edge;
            edge = Math.min(to, top + length + SPACING * shifts.size() - 1);
            for (Block form : forms) {
                whole.left().applyToRows(context, form.cols(reached, edge));
            }
            bulge.confineTo(top, edge);
            for (int b = 0; b < shifts.size(); b++) {
                int lead = SPACING * (shifts.size() - 1 - b);
                advance(shifts.get(b), stage == 0 ? from : top + lead, Math.min(to - 1, top + lead + length));
            }
            firstRunAfter[stage] = left.runCount();
        }
        context.workers.forEach(stages - 1, stage -> {
            int top = from + stage * length;
            for (Block form : forms) {
                Transformation.of(right, firstRunAfter[stage], to).applyToCols(context, form.rows(top, top + length));
            }
        });
        return whole;
    }

    private void advance(ShiftPair pair, int start, int end) {
        if (start >= end) {
            return;
        }
        int at = left.addRun(start, end - start);
        if (right.runCount() < left.runCount()) {
            right.addRun(start, end - start);
        }
        for (int k = start; k < end; k++, at += left.kind.coefficients) {
            bulge.step(pair, k, from, to, left.coefficients(), right.coefficients(), at);
        }
    }
}
