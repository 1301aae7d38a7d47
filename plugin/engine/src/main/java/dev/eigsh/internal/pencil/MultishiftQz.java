package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.Bulge;
import dev.eigsh.internal.schur.BulgeChain;
import dev.eigsh.internal.schur.FarUpdates;
import dev.eigsh.internal.schur.MultishiftQr;
import dev.eigsh.internal.schur.ShiftPair;
import dev.eigsh.internal.schur.Sides;
import dev.eigsh.internal.schur.Spike;
import dev.eigsh.internal.schur.Transformation;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One step of the QZ algorithm for a large real pencil: aggressive deflation, then chains of bulges with the shifts that it
 * leaves (Kågström and Kressner, SIMAX 29(1), 2006). It follows {@link MultishiftQr}.
 */
final class MultishiftQz {
    private final Equivalence pencil;
    private final Context context;
    private final FarUpdates far;
    /** Takes a window to its generalized Schur form, and tells whether it could. */
    private final Predicate<Equivalence> solver;

    MultishiftQz(Equivalence pencil, Predicate<Equivalence> solver) {
        this.pencil = pencil;
        this.context = pencil.context;
        this.far = pencil.farUpdates();
        this.solver = solver;
    }

    /** What has converged is left behind exact zeros. */
    void step(int from, int to, int stalled) {
        int size = MultishiftQr.windowSize(context, to - from, stalled);
        int first = to - size;
        Equivalence bordered = new Equivalence(
                context.aside(),
                Block.zeros(size + 1, size + 1),
                Block.identity(size + 1, size + 1, Field.REAL),
                Block.identity(size + 1, size + 1, Field.REAL),
                Block.identity(size + 1, size + 1, Field.REAL));
        Block q = Objects.requireNonNull(bordered.q).square(1, size + 1);
        Block z = Objects.requireNonNull(bordered.z).square(1, size + 1);
        Equivalence window =
                new Equivalence(bordered.context, bordered.s.square(1, size + 1), bordered.t.square(1, size + 1), q, z);
        window.s.copyFrom(pencil.s.square(first, to));
        window.t.copyFrom(pencil.t.square(first, to));
        if (!solver.test(window)) {
            return;
        }
        Spike spike = new Spike(first > 0 ? pencil.s.entry(first, first - 1) : Complex.ZERO, window.s, q);
        int kept = spike.sortOut(context, new QuickSwap(window));
        Block values = PencilValues.of(window.s.square(0, kept), window.t.square(0, kept));
        if (kept < size) {
            spike.writeTo(bordered.s.sub(1, 0, kept, 1));
            HessenbergTriangular.reduceByColumns(bordered);
            pencil.s.square(first, to).copyFrom(window.s);
            pencil.t.square(first, to).copyFrom(window.t);
            if (first > 0) {
                pencil.s.set(first, first - 1, bordered.s.get(1, 0));
            }
            far.add(new Sides(new Transformation.Dense(q, first), new Transformation.Dense(z, first)), from, first, to);
        }
        int end = first + kept;
        if (MultishiftQr.needsSweep(size - kept, size, end - from)) {
            sweep(values, from, end);
        }
    }

    private void sweep(Block values, int from, int to) {
        int[] finite = IntStream.range(0, values.rows)
                .filter(k -> Double.isFinite(values.get(k, 0)))
                .toArray();
        List<ShiftPair> shifts =
                MultishiftQr.pair(values.selectRows(finite), MultishiftQr.bulgeCount(to - from), Field.REAL);
        for (List<ShiftPair> chain : BulgeChain.chains(context, shifts)) {
            Bulge bulge = new PencilBulge(new Equivalence(context, pencil.s, pencil.t, null, null));
            far.add(BulgeChain.sweep(context, bulge, chain, from, to), from, from, to);
        }
    }

    /** Waits until the pencil and its bases are up to date everywhere. */
    void finish() {
        far.finish();
    }
}
