package dev.eigsh.internal.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Memory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sums, products and scalings of sparse matrices. A result stores the zeros that cancellation leaves. */
public final class SparseArithmetic {
    private SparseArithmetic() {}

    /** A + factor · B. Its positions are those of A and of B, whatever the factor is. */
    public static Compressed sum(Compressed a, Complex factor, Compressed b) {
        Field field = factor.im() == 0 ? Field.of(a.values, b.values) : Field.COMPLEX;
        Block scaled = Arithmetic.scaled(b.values, factor);
        Compressed sum = Compressed.allocate(a.rows, a.cols, countOfSum(a, b), field);
        for (int i = 0, k = 0; i < a.rows; i++) {
            for (int p = a.start[i], q = b.start[i]; p < a.start[i + 1] || q < b.start[i + 1]; k++) {
                int col = Math.min(column(a, i, p), column(b, i, q));
                double re = 0;
                double im = 0;
                if (column(a, i, p) == col) {
                    re = a.values.re[p];
                    im = a.values.getIm(p++, 0);
                }
                if (column(b, i, q) == col) {
                    re += scaled.re[q];
                    im += scaled.getIm(q++, 0);
                }
                sum.put(k, col, re, im);
            }
            sum.start[i + 1] = k;
        }
        return sum;
    }

    private static int column(Compressed a, int row, int k) {
        return k < a.start[row + 1] ? a.index[k] : Integer.MAX_VALUE;
    }

    private static long countOfSum(Compressed a, Compressed b) {
        long count = (long) a.count() + b.count();
        for (int i = 0; i < a.rows; i++) {
            for (int p = a.start[i], q = b.start[i]; p < a.start[i + 1] && q < b.start[i + 1]; ) {
                int order = Integer.compare(a.index[p], b.index[q]);
                count -= order == 0 ? 1 : 0;
                p += order <= 0 ? 1 : 0;
                q += order >= 0 ? 1 : 0;
            }
        }
        return count;
    }

    /** A B, a row at a time through a dense accumulator (Gustavson, ACM TOMS 4(3), 1978). */
    public static Compressed product(Context context, Compressed a, Compressed b) {
        int[] seenIn = Memory.ints("The product", b.cols);
        int[] found = new int[b.cols];
        long count = 0;
        for (int i = 0; i < a.rows; i++) {
            context.checkpoint();
            count += columnsOfProduct(a, b, i, seenIn, found);
        }
        Arrays.fill(seenIn, 0);
        Compressed c = Compressed.allocate(a.rows, b.cols, count, Field.of(a.values, b.values));
        Block row = c.values.like(b.cols, 1);
        for (int i = 0, k = 0; i < a.rows; i++) {
            context.checkpoint();
            for (int p = a.start[i]; p < a.start[i + 1]; p++) {
                addRow(row, a.values.entry(p, 0), b, a.index[p]);
            }
            int length = columnsOfProduct(a, b, i, seenIn, found);
            Arrays.sort(found, 0, length);
            for (int t = 0; t < length; t++) {
                c.put(k++, found[t], row.re[found[t]], row.getIm(found[t], 0));
                row.set(found[t], 0, 0);
            }
            c.start[i + 1] = k;
        }
        return c;
    }

    private static int columnsOfProduct(Compressed a, Compressed b, int i, int[] seenIn, int[] found) {
        int length = 0;
        for (int p = a.start[i]; p < a.start[i + 1]; p++) {
            for (int q = b.start[a.index[p]]; q < b.start[a.index[p] + 1]; q++) {
                if (seenIn[b.index[q]] != i + 1) {
                    seenIn[b.index[q]] = i + 1;
                    found[length++] = b.index[q];
                }
            }
        }
        return length;
    }

    private static void addRow(Block sums, Complex weight, Compressed b, int row) {
        for (int q = b.start[row]; q < b.start[row + 1]; q++) {
            int j = b.index[q];
            if (sums.isComplex()) {
                sums.set(j, 0, sums.entry(j, 0).plus(weight.times(b.values.entry(q, 0))));
            } else {
                sums.re[j] += weight.re() * b.values.re[q];
            }
        }
    }

    /** diag(left) A diag(right). With equal factors, a symmetric matrix stays so to the last bit. */
    public static Compressed scaled(double[] left, Compressed a, double[] right) {
        Block values = a.values.like(a.count(), 1);
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                double larger = Math.max(left[i], right[a.index[k]]);
                double smaller = Math.min(left[i], right[a.index[k]]);
                values.set(k, 0, a.values.re[k] * larger * smaller, a.values.getIm(k, 0) * larger * smaller);
            }
        }
        return a.with(values);
    }

    public static Block rowSums(Compressed a) {
        Block sums = a.values.like(a.rows, 1);
        for (int i = 0; i < a.rows; i++) {
            double re = 0;
            double im = 0;
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                re += a.values.re[k];
                im += a.values.getIm(k, 0);
            }
            sums.set(i, 0, re, im);
        }
        return sums;
    }

    /** The sum of the magnitudes in each row. */
    public static double[] rowSizes(Compressed a) {
        double[] sizes = new double[a.rows];
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                sizes[i] += a.values.abs(k, 0);
            }
        }
        return sizes;
    }

    /** The largest row sum of magnitudes. */
    public static double infinityNorm(Compressed a) {
        return Norms.largest(Block.column(rowSizes(a)));
    }

    /** (A + Aᴴ) / 2 if A counts as Hermitian by the test of {@link Symmetry}, and otherwise null. */
    public static @Nullable Compressed hermitian(Compressed a) {
        if (a.rows != a.cols) {
            return null;
        }
        Compressed adjoint = a.adjoint();
        if (a.hasPositionsOf(adjoint) && Arithmetic.areEqual(a.values, adjoint.values)) {
            return Double.isNaN(Norms.largest(a.values)) ? null : a;
        }
        Block diagonal = a.diagonal(0);
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                int j = a.index[k];
                double mean = Math.sqrt(diagonal.abs(i, 0)) * Math.sqrt(diagonal.abs(j, 0));
                if (!Symmetry.mirrors(a.values.entry(k, 0), a.entry(j, i), mean)) {
                    return null;
                }
            }
        }
        Complex half = Complex.of(0.5);
        return sum(a.with(Arithmetic.scaled(a.values, half)), half, adjoint);
    }
}
