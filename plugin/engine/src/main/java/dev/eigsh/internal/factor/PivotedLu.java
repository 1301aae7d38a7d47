package dev.eigsh.internal.factor;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Gaussian elimination with partial pivoting, recursive in the columns (Toledo, SIMAX 18(4), 1997). */
public final class PivotedLu {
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
            eliminate(0, pivots.length, a.cols(pivots.length, a.cols));
        }
    }

    private void factor(int from, int to) {
        if (to - from == 1) {
            factorColumn(from);
            return;
        }
        int middle = (from + to) / 2;
        factor(from, middle);
        eliminate(from, middle, factors.cols(middle, to));
        factor(middle, to);
        exchangeRows(middle, to, factors.cols(from, middle));
    }

    private void factorColumn(int j) {
        context.cubicProgress("LU factorization", pivots.length - j, pivots.length);
        pivots[j] = j + Entrywise.largestRow(factors.col(j).rows(j, factors.rows));
        exchangeRows(j, j + 1, factors.col(j));
        if (!factors.isZero(j, j)) {
            Entrywise.divide(factors.col(j).rows(j + 1, factors.rows), factors.entry(j, j));
        }
    }

    private void eliminate(int from, int to, Block target) {
        exchangeRows(from, to, target);
        Triangular.solveLower(context, factors.square(from, to), Triangular.Diagonal.ONES, target.rows(from, to));
        Block multipliers = factors.sub(to, from, factors.rows - to, to - from);
        context.products.add(target.rows(to, target.rows), -1, multipliers, target.rows(from, to));
    }

    private void exchangeRows(int from, int to, Block target) {
        for (int j = 0; j < target.cols; j++) {
            for (int i = from; i < to; i++) {
                double re = target.get(i, j);
                double im = target.getIm(i, j);
                target.set(i, j, target.get(pivots[i], j), target.getIm(pivots[i], j));
                target.set(pivots[i], j, re, im);
            }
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
