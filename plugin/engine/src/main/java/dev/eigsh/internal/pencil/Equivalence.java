package dev.eigsh.internal.pencil;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.orthogonal.BulgeReflector;
import dev.eigsh.internal.orthogonal.UnitaryRotation;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.FarUpdates;
import dev.eigsh.internal.schur.Transformation;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A = Q S Zᴴ and B = Q T Zᴴ, with the rotations that keep it so. Q and Z are null if they are not wanted. */
public final class Equivalence {
    public final Block s;
    public final Block t;
    public final @Nullable Block q;
    public final @Nullable Block z;
    /** Whether the {@link Staircase} has kept a value as finite that rounding may have brought down from infinity. */
    public boolean mayHideInfinite;

    final Context context;
    final int n;
    private int top;
    private int edge;

    /** Works on the four in place. They are all real or all complex. */
    public Equivalence(Context context, Block s, Block t, @Nullable Block q, @Nullable Block z) {
        this.context = context;
        this.s = s;
        this.t = t;
        this.q = q;
        this.z = z;
        this.n = s.rows;
        this.edge = n;
    }

    /** From now on, rotations and reflectors leave out the rows above {@code top} and the columns from {@code edge} on. */
    void confineTo(int top, int edge) {
        this.top = top;
        this.edge = edge;
    }

    /** The whole of which this is the core, from row and column {@code from} on. Its Q and Z must both be there. */
    public Equivalence within(Block a, Block b, int from) {
        int to = from + n;
        Equivalence whole = new Equivalence(
                context,
                a.copy(s.field()),
                b.copy(s.field()),
                Block.identity(a.rows, a.rows, s.field()),
                Block.identity(a.rows, a.rows, s.field()));
        whole.transformRows(Objects.requireNonNull(q), from, to);
        whole.transformCols(Objects.requireNonNull(z), from, from);
        whole.s.square(from, to).copyFrom(s);
        whole.t.square(from, to).copyFrom(t);
        return whole;
    }

    /** Multiplies the rows of S and T from {@code first} on by Uᴴ, in the columns from {@code firstCol} on. */
    void transformRows(Block u, int first, int firstCol) {
        Transformation.Dense change = new Transformation.Dense(u, first);
        change.applyToRows(context, s.cols(firstCol, n));
        change.applyToRows(context, t.cols(firstCol, n));
        if (q != null) {
            change.applyToCols(context, q);
        }
    }

    /** Multiplies the columns of S and T from {@code first} on by V, above row {@code rowLimit}. */
    void transformCols(Block v, int first, int rowLimit) {
        Transformation.Dense change = new Transformation.Dense(v, first);
        change.applyToCols(context, s.rows(0, rowLimit));
        change.applyToCols(context, t.rows(0, rowLimit));
        if (z != null) {
            change.applyToCols(context, z);
        }
    }

    /** Makes T's diagonal real and non-negative. */
    public void straighten() {
        for (int k = 0; k < n; k++) {
            if (t.get(k, k) <= 0 || t.getIm(k, k) != 0) {
                rotateRows(UnitaryRotation.straighten(t, k, k), Math.max(0, k - 1), k + 1);
            }
        }
    }

    /** The share of a matrix's norm that the rounding errors of the QZ algorithm can account for. */
    public static double negligible(int order) {
        return (2 + 2 * Math.sqrt(order)) * Precision.EPS;
    }

    public Equivalence toComplex() {
        return new Equivalence(
                context,
                s.copy(Field.COMPLEX),
                t.copy(Field.COMPLEX),
                q == null ? null : q.copy(Field.COMPLEX),
                z == null ? null : z.copy(Field.COMPLEX));
    }

    /** Rotates the rows of S and of T, each from its given column on. */
    void rotateRows(UnitaryRotation rotation, int firstInS, int firstInT) {
        rotation.applyToRows(s, firstInS, edge);
        rotation.applyToRows(t, firstInT, edge);
        if (q != null) {
            rotation.applyToCols(context.kernel, q, 0, q.rows);
        }
    }

    /** Reflects two or three rows of a real pencil from row k on, by the reflector at {@code v[at]}, from a column on. */
    void reflectRows(int order, double[] v, int at, int k, int firstCol) {
        BulgeReflector.applyToRows(order, s, k, firstCol, edge, v, at);
        BulgeReflector.applyToRows(order, t, k, firstCol, edge, v, at);
        if (q != null) {
            BulgeReflector.applyToCols(context.kernel, order, q, k, 0, q.rows, v, at);
        }
    }

    /** The same for columns, above the given rows of S and of T. */
    void reflectCols(int order, double[] v, int at, int k, int rowsOfS, int rowsOfT) {
        BulgeReflector.applyToCols(context.kernel, order, s, k, top, rowsOfS, v, at);
        BulgeReflector.applyToCols(context.kernel, order, t, k, top, rowsOfT, v, at);
        if (z != null) {
            BulgeReflector.applyToCols(context.kernel, order, z, k, 0, z.rows, v, at);
        }
    }

    FarUpdates farUpdates() {
        return new FarUpdates(context, List.of(s, t), q, z);
    }

    /** Zeroes T's entry below the diagonal in column k. S has nothing in those columns from {@code rowLimit} on. */
    void restoreTriangle(int k, int rowLimit) {
        zeroFromRight(t, k + 1, k, rowLimit, k + 2);
    }

    /** Zeroes an entry of S or T against the one to its right, by a rotation of columns above the given rows. */
    void zeroFromRight(Block target, int row, int col, int rowsOfS, int rowsOfT) {
        if (!target.isZero(row, col)) {
            UnitaryRotation rotation = UnitaryRotation.zeroing(
                    target.entry(row, col + 1).conj(), target.entry(row, col).conj(), col + 1, col);
            rotation.applyToCols(context.kernel, s, top, rowsOfS);
            rotation.applyToCols(context.kernel, t, top, rowsOfT);
            if (z != null) {
                rotation.applyToCols(context.kernel, z, 0, z.rows);
            }
            target.set(row, col, 0);
        }
    }
}
