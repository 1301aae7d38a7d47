package dev.eigsh.internal.svd;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.orthogonal.ImplicitQ;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.storage.Block;

/**
 * Reduces a matrix with no more columns than rows to a real upper bidiagonal B = Qᴴ A P, in panels (Golub and Kahan,
 * SINUM 2(2), 1965; Dongarra, Sorensen and Hammarling, J. Comput. Appl. Math. 27, 1989). A reflector from either side
 * changes A by one outer product, so within a panel the matrix is A - L Rᴴ.
 */
public final class Bidiagonalization {
    /** The length below which a row's products with A could lose digits to underflow. */
    private static final double SHORT_ROW = 0x1p-400;

    public final double[] diagonal;

    /** {@code above[k]} is entry (k, k + 1), and the last one is zero. */
    public final double[] above;

    public final ImplicitQ q;
    public final ImplicitQ p;

    private final Context context;
    private final Products products;
    private final TwoSidedProduct product;

    /** Overwrites A. */
    public Bidiagonalization(Context context, Block a) {
        int n = a.cols;
        this.context = context;
        this.products = context.products;
        this.product = new TwoSidedProduct(context, a);
        this.q = new ImplicitQ(a, new double[n], 0, a.isComplex() ? a.like(n, 1) : null);
        this.p = new ImplicitQ(a.like(n, n), new double[Math.max(0, n - 1)], 1, a.isComplex() ? a.like(n, 1) : null);
        this.diagonal = new double[n];
        this.above = new double[n];

        int width = Math.min(n, context.tuning.panel() / 2 + 1);
        Block left = a.like(a.rows, 2 * width);
        Block right = a.like(n, 2 * width);
        for (int k = 0; k < n; k += width) {
            context.cubicProgress("bidiagonal reduction", n - k, n);
            int columns = 2 * Math.min(width, n - k);
            reducePanel(k, left.sub(k, 0, a.rows - k, columns), right.sub(k, 0, n - k, columns));
        }
        readDiagonals();
    }

    private void reducePanel(int k, Block left, Block right) {
        int width = left.cols / 2;
        Block rest = q.storage().sub(k, k, left.rows, right.rows);
        for (int j = 0; j < width; j++) {
            context.checkpoint();
            Block corner = rest.sub(j, j, rest.rows - j, rest.cols - j);
            Block l = left.rows(j, left.rows).cols(0, 2 * j + 2);
            Block r = right.rows(j, right.rows).cols(0, 2 * j + 2);
            reflectColumn(k + j, corner.col(0), l.cols(0, 2 * j + 1), r.sub(0, 0, 1, 2 * j));
            if (corner.cols > 1) {
                reflectRow(k + j, corner.cols(1, corner.cols), l, r.rows(1, r.rows));
            }
        }
        Block trailing = rest.sub(width, width, rest.rows - width, rest.cols - width);
        products.addTimesAdjoint(trailing, -1, left.rows(width, left.rows), right.rows(width, right.rows));
    }

    /** Brings a column up to date and zeroes it, and writes its reflector's v as the last column of L. */
    private void reflectColumn(int k, Block column, Block l, Block rowOfR) {
        products.addTimesAdjoint(column, -1, l.cols(0, rowOfR.cols), rowOfR);
        q.tau()[k] = Householder.make(column);
        Householder.expand(column, l.col(rowOfR.cols));
    }

    /**
     * Applies that reflector to the part on the right, and zeroes the first row there. The change is v yᴴ + x uᴴ, and these
     * four are the last two columns of L and of R.
     */
    private void reflectRow(int k, Block part, Block l, Block r) {
        int earlier = l.cols - 2;
        Block v = l.col(earlier);
        Block y = r.col(earlier);
        Block x = l.col(earlier + 1);
        Block u = r.col(earlier + 1);
        Block row = p.storage().col(k).rows(k + 1, p.storage().rows);
        row.copyAdjointFrom(part.row(0));
        products.addTimesAdjoint(row, -1, r.cols(0, earlier), l.sub(0, 0, 1, earlier));
        y.clear();
        products.add(y, -q.tau()[k], r.cols(0, earlier), products.adjointTimes(l.cols(0, earlier), v));
        product.run(part, q.tau()[k], v, y, row, x);

        Complex head = row.entry(0, 0);
        double tau = Householder.make(row);
        p.tau()[k] = tau;
        Householder.expand(row, u);
        if (tau != 0 && row.size(0, 0) > SHORT_ROW) {
            // u is 1, followed by the rest of the row over (head - image).
            Entrywise.scale(x, Complex.of(tau).div(head.minus(row.entry(0, 0))));
            Entrywise.add(x, tau, part.col(0));
        } else {
            x.clear();
            products.add(x, tau, part, u);
        }
        products.add(x, -tau, l.cols(0, earlier + 1), products.adjointTimes(r.cols(0, earlier + 1), u));
    }

    /** Complex diagonals are made real by the phases of Q and of P. */
    private void readDiagonals() {
        Block rowPhases = q.phases();
        Block columnPhases = p.phases();
        Complex columnPhase = Complex.ONE;
        for (int k = 0; k < diagonal.length; k++) {
            Complex entry = q.storage().entry(k, k);
            Complex next = k + 1 < diagonal.length ? p.storage().entry(k + 1, k).conj() : Complex.ZERO;
            if (rowPhases == null || columnPhases == null) {
                diagonal[k] = entry.re();
                above[k] = next.re();
            } else {
                diagonal[k] = entry.abs();
                above[k] = next.abs();
                Complex rowPhase = Entrywise.phase(Entrywise.phase(entry).times(columnPhase));
                rowPhases.set(k, 0, rowPhase);
                columnPhases.set(k, 0, columnPhase);
                columnPhase =
                        Entrywise.phase(rowPhase.times(Entrywise.phase(next).conj()));
            }
        }
    }
}
