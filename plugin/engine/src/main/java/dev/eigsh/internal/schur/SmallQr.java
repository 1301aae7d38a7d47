package dev.eigsh.internal.schur;

import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** The QR algorithm with one bulge at a time, for matrices too small to gain from more. */
final class SmallQr {
    private SmallQr() {}

    static boolean run(Context context, Block h, @Nullable Block z, Budget budget) {
        context.checkpoint();
        Similarity similarity = new Similarity(context.kernel, h, z);
        DoubleShiftBulge bulge = new DoubleShiftBulge(similarity);
        int stalled = 0;
        for (int to = h.rows; to > 0; ) {
            int from = Deflation.activeStart(h, to, stalled);
            if (z == null) {
                similarity.confineTo(from, to);
            }
            if (to - from <= 2) {
                if (to - from == 2) {
                    similarity.standardize(from);
                }
                to = from;
                stalled = 0;
            } else if (!budget.spend()) {
                return false;
            } else if (h.isComplex()) {
                SingleShiftBulge.sweep(
                        similarity,
                        ShiftPair.forOneBulge(h, from, to, stalled++).first(),
                        from,
                        to,
                        null);
            } else {
                bulge.sweep(ShiftPair.forOneBulge(h, from, to, stalled++), from, to, null);
            }
        }
        return true;
    }
}
