package dev.eigsh.internal.frontal;

import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** One large panel, which the kernel's matrix-vector products solve with. */
final class DenseColumns implements Columns {

    private final Block panel;
    private final int first;
    private final int[] below;
    private final Block room;

    /** For a panel whose triangle starts at this unknown, and whose other rows belong to those below. */
    DenseColumns(Block panel, int first, int[] below) {
        this.panel = panel;
        this.first = first;
        this.below = below;
        this.room = panel.like(below.length, 1);
    }

    @Override
    public void forward(Context context, Block x) {
        Block own = x.rows(first, first + panel.cols);
        Triangular.solveLower(context, panel.rows(0, panel.cols), Triangular.Diagonal.ONES, own);
        room.clear();
        context.products.add(room, -1, panel.rows(panel.cols, panel.rows), own);
        for (int i = 0; i < below.length; i++) {
            Front.addTo(x, below[i], 0, room.re[i], room.getIm(i, 0));
        }
    }

    @Override
    public void backward(Context context, Block x) {
        Block own = x.rows(first, first + panel.cols);
        Supernodal.gather(x, below, room);
        context.products.addAdjointTimes(own, -1, panel.rows(panel.cols, panel.rows), room);
        Triangular.solveLowerAdjoint(context, panel.rows(0, panel.cols), Triangular.Diagonal.ONES, own);
    }
}
