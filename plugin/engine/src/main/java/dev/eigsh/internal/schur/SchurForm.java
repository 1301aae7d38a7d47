package dev.eigsh.internal.schur;

import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** Takes a Hessenberg matrix of norm about 1 to Schur form. */
public final class SchurForm {
    private SchurForm() {}

    /**
     * Overwrites H with T = Uᴴ H U and Z with Z U. Without Z, only the diagonal blocks of T are computed.
     *
     * @return whether the budget sufficed
     */
    public static boolean reduce(Context context, Block h, @Nullable Block z, Budget budget) {

        if (h.rows < context.tuning.multishiftFrom()) {
            return SmallQr.run(context, h, z, budget);
        }
        MultishiftQr qr = new MultishiftQr(context, h, z);
        int to = h.rows;
        int stalled = 0;
        while (to > 0) {
            context.cubicProgress("QR iteration", to, h.rows);
            int from = Deflation.activeStart(h, to, stalled);
            if (to - from > 2 && !budget.spend()) {
                break;
            }
            int end = from;
            if (to - from > 1) {
                MultishiftQr.Plan plan = qr.deflate(from, to, stalled);
                end = plan.end();
                qr.sweep(plan.shifts(), from, end);
            }
            stalled = end < to ? 0 : stalled + 1;
            to = end;
        }
        qr.finish();
        return to == 0;
    }
}
