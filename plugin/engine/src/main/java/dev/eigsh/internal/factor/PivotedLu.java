package dev.eigsh.internal.factor;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;

/** Gaussian elimination with partial pivoting, recursive in the columns (Toledo, SIMAX 18(4), 1997). */
public final class PivotedLu {
    /** Columns of a real matrix that are eliminated one at a time. */
    private static final int LEAF = 16;
    /** Exchanges of two entries in one task. */
    private static final int EXCHANGES = 1 << 13;

    private final Context context;
    private final Block factors;
    private final int[] pivots;

    /** Factors A in place. A singular matrix leaves a zero on U's diagonal. */
    public PivotedLu(Context context, Block a) {
        this.context = context;
        this.factors = a;
        this.pivots = new int[Math.min(a.rows, a.cols)];
        if (pivots.length > 0) {
            factor(0, pivots.length);
        }
        if (pivots.length > 0 && a.cols > pivots.length) {
            eliminate(0, pivots.length, a.cols(pivots.length, a.cols));
        }
    }

    private void factor(int from, int to) {
        int leaf = factors.isComplex() ? 1 : Math.min(LEAF, context.tuning.panel());
        if (to - from <= leaf) {
            context.cubicProgress("LU factorization", pivots.length - from, pivots.length);
            factorLeaf(from, to);
            return;
        }
        int middle = from + Triangular.middle(to - from, leaf);
        factor(from, middle);
        eliminate(from, middle, factors.cols(middle, to));
        factor(middle, to);
        exchangeRows(middle, to, factors.cols(from, middle));
    }

    private void factorLeaf(int from, int to) {
        int m = factors.rows;
        Block leaf = factors.cols(from, to);
        for (int j = from; j < to; j++) {
            catchUp(from, j);
            pivots[j] = j + Entrywise.largestRow(factors.sub(j, j, m - j, 1));
            exchangeRowsHere(j, j + 1, leaf);
            if (!factors.isZero(j, j)) {
                Entrywise.divide(factors.sub(j + 1, j, m - j - 1, 1), factors.entry(j, j));
            }
        }
    }

    /** Eliminates in column j with the earlier columns of its leaf, of which only a real matrix has any. */
    private void catchUp(int from, int j) {
        double[] data = factors.re;
        for (int p = from; p < j; p++) {
            int below = factors.rows - p - 1;
            context.kernel.addScaled(below, data, factors.at(p + 1, j), -factors.get(p, j), data, factors.at(p + 1, p));
        }
    }

    private void eliminate(int from, int to, Block target) {
        exchangeRows(from, to, target);
        Triangular.solveLower(context, factors.square(from, to), Triangular.Diagonal.ONES, target.rows(from, to));
        Block multipliers = factors.sub(to, from, factors.rows - to, to - from);
        context.products.add(target.rows(to, target.rows), -1, multipliers, target.rows(from, to));
    }

    private void exchangeRows(int from, int to, Block target) {
        int width = 1 + EXCHANGES / Math.max(1, to - from);
        if (target.cols <= width) {
            exchangeRowsHere(from, to, target);
        } else {
            Strips.forEach(
                    context, target.cols, width, (left, right) -> exchangeRowsHere(from, to, target.cols(left, right)));
        }
    }

    private void exchangeRowsHere(int from, int to, Block target) {
        double[] data = target.re;
        for (int j = 0, column = target.offset; j < target.cols; j++, column += target.stride) {
            for (int i = from; i < to; i++) {
                double kept = data[column + i];
                data[column + i] = data[column + pivots[i]];
                data[column + pivots[i]] = kept;
            }
        }
        if (target.isComplex()) {
            exchangeRowsHere(from, to, target.imag());
        }
    }

    /** U in the upper triangle, and L without its unit diagonal below. */
    public Block factors() {
        return factors;
    }

    /** For each row of L U, the row of A that it stands for. */
    public int[] rowOrder() {
        int[] order = Order.range(0, factors.rows);
        for (int i = 0; i < pivots.length; i++) {
            Order.swap(order, i, pivots[i]);
        }
        return order;
    }

    /** B = A⁻¹ B. */
    public void solve(Block b) {
        eliminate(0, pivots.length, b);
        Triangular.solveUpper(context, factors, b);
    }

    /** A⁻¹ = U⁻¹ L⁻¹ P. The zeros of L⁻¹ save a third of what {@link #solve} would spend on the identity. */
    public Block inverse() {
        int n = pivots.length;
        Block inverse = Block.identity(n, n, factors.field());
        Strips.forEach(context, n, 2 * context.tuning.reflectorBlock(), (from, to) -> {
            Block strip = inverse.sub(from, from, n - from, to - from);
            Triangular.solveLower(context, factors.square(from, n), Triangular.Diagonal.ONES, strip);
        });
        Triangular.solveUpper(context, factors, inverse);
        for (int j = n - 1; j >= 0; j--) {
            inverse.col(j).swapWith(inverse.col(pivots[j]));
        }
        return inverse;
    }

    /** B = A⁻ᴴ B. */
    public void solveAdjoint(Block b) {
        Triangular.solveUpperAdjoint(context, factors, b);
        Triangular.solveLowerAdjoint(context, factors, Triangular.Diagonal.ONES, b);
        for (int i = pivots.length - 1; i >= 0; i--) {
            exchangeRows(i, i + 1, b);
        }
    }

    /** det(A) times 2 to the given power. The exponent is kept apart, so only the result can overflow. */
    public Complex determinant(long extraExponent) {
        Complex product = Complex.ONE;
        long exponent = extraExponent;
        for (int i = 0; i < pivots.length; i++) {
            int pivotExponent = Precision.exponent(factors.size(i, i));
            product = product.times(scalb(factors.entry(i, i), -pivotExponent)).times(pivots[i] == i ? 1 : -1);
            int productExponent = Precision.exponent(product.abs());
            product = scalb(product, -productExponent);
            exponent += pivotExponent + productExponent;
        }
        return scalb(product, (int) Math.max(-5000, Math.min(5000, exponent)));
    }

    private static Complex scalb(Complex z, int exponent) {
        return new Complex(Math.scalb(z.re(), exponent) + 0.0, Math.scalb(z.im(), exponent) + 0.0);
    }

    /** Whether some pivot is zero, or no more than the rounding error of the sum that produced it. */
    public boolean isSingular() {
        for (int k = 0; k < pivots.length; k++) {
            double cancelled = 0;
            for (int j = 0; j < k; j++) {
                cancelled += factors.size(k, j) * factors.size(j, k);
            }
            if (factors.size(k, k) <= Precision.EPS * cancelled) {
                return true;
            }
        }
        return false;
    }
}
