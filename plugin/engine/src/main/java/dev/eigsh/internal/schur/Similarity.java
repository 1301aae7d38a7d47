package dev.eigsh.internal.schur;

import dev.eigsh.internal.kernel.Kernel;
import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.storage.Block;
import org.jspecify.annotations.Nullable;

/** Applies small transformations to both sides of H, as far as they are wanted, and gathers them in Z. */
public final class Similarity {
    public final Block h;
    public final @Nullable Block z;
    final Kernel kernel;
    private int top;
    private int edge;
    private int reach = Integer.MAX_VALUE / 2;

    public Similarity(Kernel kernel, Block h, @Nullable Block z) {
        this.kernel = kernel;
        this.h = h;
        this.z = z;
        this.edge = h.cols;
    }

    /** From now on, leaves out the rows above {@code top} and the columns from {@code edge} on. */
    void confineTo(int top, int edge) {
        this.top = top;
        this.edge = edge;
    }

    /** From now on, takes H to be tridiagonal but for a bulge, so that a transformation costs O(1). */
    public void confineToBand() {
        reach = 4;
    }

    /** Rotates rows k and k + 1 from column {@code firstCol} on, and those columns above row {@code rowLimit}. */
    public void rotate(RealRotation rotation, int k, int firstCol, int rowLimit) {
        rotation.applyToRows(h, k, k + 1, firstCol, edge(k));
        rotation.applyToCols(kernel, h, k, k + 1, top(k), rowLimit);
        if (z != null) {
            rotation.applyToCols(kernel, z, k, k + 1, 0, z.rows);
        }
    }

    /** The first half of a similarity: the rows, from column {@code firstCol} on. */
    public void rotateRows(UnitaryRotation rotation, int firstCol) {
        rotation.applyToRows(h, firstCol, edge(rotation.p()));
    }

    /** The second half: the columns above row {@code rowLimit}, and Z. */
    public void rotateCols(UnitaryRotation rotation, int rowLimit) {
        rotation.applyToCols(kernel, h, top(rotation.p()), rowLimit);
        if (z != null) {
            rotation.applyToCols(kernel, z, 0, z.rows);
        }
    }

    private int top(int k) {
        return Math.max(top, k - reach);
    }

    private int edge(int k) {
        return Math.min(edge, k + reach);
    }

    /** Like {@link #rotate}, for a reflector of order 2 or 3, stored at {@code v[at]}. */
    void reflect(int order, double[] v, int at, int k, int firstCol, int rowLimit) {
        BulgeReflector.applyToRows(order, h, k, firstCol, edge(k), v, at);
        BulgeReflector.applyToCols(kernel, order, h, k, top(k), rowLimit, v, at);
        if (z != null) {
            BulgeReflector.applyToCols(kernel, order, z, k, 0, z.rows, v, at);
        }
    }

    /** Brings the isolated 2×2 block at k to standard form, which for a complex one is triangular. */
    public void standardize(int k) {
        if (h.isComplex()) {
            UnitaryRotation rotation =
                    UnitaryRotation.zeroing(ShiftPair.fartherOffset(h, k), h.entry(k + 1, k), k, k + 1);
            rotateRows(rotation, k);
            rotateCols(rotation, k + 2);
            h.set(k + 1, k, 0);
            return;
        }
        TwoByTwo block = TwoByTwo.at(h, k);
        if (block.rotation().s() != 0 || block.rotation().c() != 1) {
            rotate(block.rotation(), k, k + 2, k);
        }
        block.writeTo(h, k);
    }
}
