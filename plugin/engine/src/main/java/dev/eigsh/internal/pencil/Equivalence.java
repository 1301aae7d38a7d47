package dev.eigsh.internal.pencil;

import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.kernel.Givens;

/** A = Q S Zᴴ and B = Q T Zᴴ, with the rotations that keep it so. Q and Z have no rows if they are not wanted. */
public final class Equivalence {
    public final Block s;
    public final Block t;
    public final Block q;
    public final Block z;
    final Context context;
    final int n;

    private Equivalence(Context context, Block s, Block t, Block q, Block z) {
        this.context = context;
        this.s = s;
        this.t = t;
        this.q = q;
        this.z = z;
        this.n = s.rows;
    }

    /** Makes S Hessenberg and T triangular. A and B are both real or both complex, and B is overwritten. */
    public static Equivalence reduce(Context context, Block a, Block b, boolean wantQ, boolean wantZ) {
        int n = a.rows;
        Factors qr = HouseholderQr.explicit(context, b, n);
        Block s = context.products.adjointTimes(qr.q(), a);
        Block z = Block.identity(wantZ ? n : 0, n, a.isComplex());
        Equivalence pencil = new Equivalence(context, s, qr.form(), wantQ ? qr.q() : a.like(0, n), z);
        for (int j = 0; j < n - 2; j++) {
            context.cubicProgress("Hessenberg-triangular reduction", n - j, n);
            for (int i = n - 1; i > j + 1; i--) {
                if (!s.isZero(i, j)) {
                    pencil.rotateRows(Givens.eliminate(s, i - 1, i, j), j + 1, i - 1);
                    pencil.restoreTriangle(i - 1, n);
                }
            }
        }
        return pencil;
    }

    public Equivalence toComplex() {
        return new Equivalence(context, s.copy(true), t.copy(true), q.copy(true), z.copy(true));
    }

    /** Rotates the rows of S and of T, each from its given column on. */
    void rotateRows(Givens rotation, int firstInS, int firstInT) {
        rotation.applyToRows(s, firstInS, n);
        rotation.applyToRows(t, firstInT, n);
        rotation.applyToCols(context.kernel, q, 0, q.rows);
    }

    /** Zeroes T's entry below the diagonal in column k. S has nothing in those columns from {@code rowLimit} on. */
    void restoreTriangle(int k, int rowLimit) {
        zeroFromRight(t, k + 1, k, rowLimit, k + 2);
    }

    /** Zeroes an entry of S or T against the one to its right, by a rotation of columns above the given rows. */
    void zeroFromRight(Block target, int row, int col, int rowsOfS, int rowsOfT) {
        if (!target.isZero(row, col)) {
            Givens rotation = Givens.zeroing(
                    target.entry(row, col + 1).conj(), target.entry(row, col).conj(), col + 1, col);
            rotation.applyToCols(context.kernel, s, 0, rowsOfS);
            rotation.applyToCols(context.kernel, t, 0, rowsOfT);
            rotation.applyToCols(context.kernel, z, 0, z.rows);
            target.set(row, col, 0);
        }
    }
}
