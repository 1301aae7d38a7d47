package dev.eigsh.internal.schur;

import dev.eigsh.Complex;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of the QR algorithm for large matrices: aggressive deflation, then a sweep with the shifts it leaves. */
public final class MultishiftQr {
    /** A window that deflates more than this share is likely to deflate more without a sweep. */
    private static final double SKIP_SWEEP_ABOVE = 0.2;

    /** Steps without a deflation after which the window varies in size, so that it cuts a cluster elsewhere. */
    private static final int GROW_WINDOW_AFTER = 4;

    /** Steps without a deflation from one exceptional sweep to the next. Each is dear, so fewer than with one bulge. */
    private static final int EXCEPTIONAL_PERIOD = 6;

    private final Context context;
    private final Block h;
    private final FarUpdates far;

    public MultishiftQr(Context context, Block h, @Nullable Block z) {
        this.context = context;
        this.h = h;
        this.far = new FarUpdates(context, List.of(h), null, z);
    }

    /**
     * What a deflation leaves to be done.
     *
     * @param end the end of the active block after the deflation
     * @param shifts those of the sweep that should follow; none if another deflation should come first
     */
    public record Plan(int end, List<ShiftPair> shifts) {}

    /** Deflates what a window at the bottom of the active block can. */
    public Plan deflate(int from, int to, int stalled) {
        int window = windowSize(context, to - from, stalled);
        AggressiveDeflation.Yield found = AggressiveDeflation.run(context, h, to - window, to);
        if (found.owed() != null) {
            far.add(Sides.both(found.owed()), from, to - window, to);
        }
        int end = to - found.deflated();
        if (!needsSweep(found.deflated(), window, end - from)) {
            return new Plan(end, List.of());
        }
        return new Plan(end, shifts(h, found.shifts(), from, end, bulgeCount(end - from), end < to ? 0 : stalled));
    }

    /** Whether a sweep should follow a window that has deflated so many rows, and left so many active. */
    public static boolean needsSweep(int deflated, int window, int active) {
        return deflated <= SKIP_SWEEP_ABOVE * window && active > 2;
    }

    /** Shifts from the given eigenvalues, or exceptional ones if that has stopped working. */
    public static List<ShiftPair> shifts(Block h, Block values, int from, int to, int bulges, int stalled) {
        boolean stuck = stalled % EXCEPTIONAL_PERIOD == EXCEPTIONAL_PERIOD - 1;
        List<ShiftPair> pairs = stuck ? List.of() : pair(values, bulges, h.field());
        return pairs.isEmpty() ? exceptional(h, from, to, bulges, stalled) : pairs;
    }

    /** Chases one bulge for each pair of shifts through the active block. */
    public void sweep(List<ShiftPair> shifts, int from, int to) {
        for (List<ShiftPair> chain : BulgeChain.chains(context, shifts)) {
            Bulge bulge = h.isComplex()
                    ? new ComplexBulge(context.kernel, h)
                    : new DoubleShiftBulge(new Similarity(context.kernel, h, null));
            far.add(BulgeChain.sweep(context, bulge, chain, from, to), from, from, to);
        }
    }

    /** Waits until H and Z are up to date everywhere. */
    public void finish() {
        far.finish();
    }

    /** For an active block of this order, after so many steps without a deflation. */
    public static int windowSize(Context context, int active, int stalled) {
        if (active < context.tuning.multishiftFrom()) {
            return active;
        }
        int usual = 3 * bulgeCount(active);
        return Math.min(active / 2, stalled < GROW_WINDOW_AFTER ? usual : usual + usual * (stalled % 5) / 4);
    }

    /** The window's cost grows with the cube of this number, and the sweeps that it saves with the order squared. */
    public static int bulgeCount(int active) {
        return Math.max(2, (int) (0.3 * Math.cbrt((double) active * active)));
    }

    /** Pairs up the first values. For a real matrix, a complex one goes with its conjugate. */
    public static List<ShiftPair> pair(Block values, int most, Field field) {
        List<ShiftPair> pairs = new ArrayList<>();
        Complex single = null;
        for (int i = 0; i < values.rows && pairs.size() < most; i++) {
            Complex value = values.entry(i, 0);
            if (field == Field.REAL && value.im() != 0) {
                pairs.add(ShiftPair.conjugates(value));
                i++;
            } else if (single == null) {
                single = value;
            } else {
                pairs.add(new ShiftPair(single, value));
                single = null;
            }
        }
        if (single != null && pairs.isEmpty()) {
            pairs.add(new ShiftPair(single, single));
        }
        return pairs;
    }

    private static List<ShiftPair> exceptional(Block h, int from, int to, int bulges, int stalled) {
        List<ShiftPair> pairs = new ArrayList<>();
        for (int k = to - 1; k > from && pairs.size() < bulges; k -= 2) {
            pairs.add(ShiftPair.exceptional(h, from, k, stalled + pairs.size()));
        }
        return pairs;
    }
}
