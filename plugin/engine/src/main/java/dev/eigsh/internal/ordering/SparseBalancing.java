package dev.eigsh.internal.ordering;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * B = D⁻¹ A D with a diagonal D that brings a sparse A nearer to a normal matrix, whose eigenvalues rounding cannot move
 * far. D may span more than the range of a double, so each entry is a mantissa and an exponent.
 */
public final class SparseBalancing {

    /** Mirrored entries this close, relatively, differ by the rounding errors in D. */
    private static final double MIRRORED = 0x1p-42;

    /** Scaling costs the vectors some accuracy, so the sweeps have to lower the norm by this factor. */
    private static final double WORTHWHILE = 4;

    private static final int MOST_SWEEPS = 60;

    private final double[] mantissas;
    private int[] exponents;
    private Compressed balanced;

    public SparseBalancing(Context context, Compressed a) {
        mantissas = new double[a.rows];
        exponents = new int[a.rows];
        mirrorAlongTree(a);
        balanced = scaled(a);
        if (isMirrored(balanced)) {
            Complex half = Complex.of(0.5);
            balanced = SparseArithmetic.sum(
                    balanced.with(Arithmetic.scaled(balanced.values, half)), half, balanced.adjoint());
            return;
        }
        if (!(Norms.frobenius(balanced.values) < 0.999 * Norms.frobenius(a.values))) {
            Arrays.fill(mantissas, 1);
            Arrays.fill(exponents, 0);
            balanced = a;
        }
        int[] before = exponents.clone();
        Compressed swept = balanced;
        for (int sweep = 0; sweep < MOST_SWEEPS && sweep(swept); sweep++) {
            context.checkpoint();
            swept = scaled(a);
        }
        if (WORTHWHILE * Norms.frobenius(swept.values) < Norms.frobenius(balanced.values)) {
            balanced = swept;
        } else {
            exponents = before;
        }
    }

    /** B, which is exactly Hermitian if some D makes it so: convection with diffusion, or a reversible Markov chain. */
    public Compressed balanced() {
        return balanced;
    }

    /** dⱼ = dᵢ √(|aⱼᵢ| / |aᵢⱼ|) gives both entries one size, along a spanning tree of those that have a mirror image. */
    private void mirrorAlongTree(Compressed a) {
        int[] queue = new int[a.rows];
        for (int root = 0, head = 0, tail = 0; root < a.rows; root++) {
            if (mantissas[root] == 0) {
                mantissas[root] = 1;
                queue[tail++] = root;
            }
            while (head < tail) {
                int i = queue[head++];
                for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                    int j = a.index[k];
                    double d = mantissas[j] != 0
                            ? 0
                            : mantissas[i] * Math.sqrt(a.entry(j, i).abs()) / Math.sqrt(a.values.abs(k, 0));
                    if (d > 0 && Double.isFinite(d)) {
                        exponents[j] = exponents[i] + Precision.exponent(d);
                        mantissas[j] = Math.scalb(d, -Precision.exponent(d));
                        queue[tail++] = j;
                    }
                }
            }
        }
    }

    private static boolean isMirrored(Compressed b) {
        for (int i = 0; i < b.rows; i++) {
            for (int k = b.start[i]; k < b.start[i + 1]; k++) {
                Complex image = b.entry(b.index[k], i).conj();
                if (!(b.values.entry(k, 0).minus(image).abs() <= MIRRORED * image.abs())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Evens out each row against its column, in turn (Osborne, JACM 7(4), 1960), and tells whether any has changed. */
    private boolean sweep(Compressed b) {
        Compressed columns = b.transposed();
        int[] steps = new int[b.rows];
        boolean changed = false;
        for (int i = 0; i < b.rows; i++) {
            double row = size(b, i, steps, 1);
            double col = size(columns, i, steps, -1);
            steps[i] = row > 0 && col > 0 ? (Precision.exponent(row) - Precision.exponent(col)) / 2 : 0;
            exponents[i] += steps[i];
            changed |= steps[i] != 0;
        }
        return changed;
    }

    private static double size(Compressed lines, int i, int[] steps, int sign) {
        double sum = 0;
        for (int k = lines.start[i]; k < lines.start[i + 1]; k++) {
            int step = steps[lines.index[k]];
            sum += step == 0 ? lines.values.size(k, 0) : Math.scalb(lines.values.size(k, 0), sign * step);
        }
        return sum;
    }

    private Compressed scaled(Compressed a) {
        Block values = a.values.like(a.count(), 1);
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                double ratio = mantissas[a.index[k]] / mantissas[i];
                int exponent = exponents[a.index[k]] - exponents[i];
                values.set(
                        k,
                        0,
                        Math.scalb(a.values.re[k] * ratio, exponent),
                        Math.scalb(a.values.getIm(k, 0) * ratio, exponent));
            }
        }
        return a.with(values);
    }

    /** Overwrites a vector y of B with a multiple of D y. */
    public void transformBack(Block y) {
        int top = Integer.MIN_VALUE;
        for (int i = 0; i < y.rows; i++) {
            top = y.isZero(i, 0) ? top : Math.max(top, exponents[i] + Precision.exponent(y.size(i, 0)));
        }
        for (int i = 0; i < y.rows; i++) {
            int exponent = exponents[i] - top;
            y.set(
                    i,
                    0,
                    Math.scalb(y.get(i, 0) * mantissas[i], exponent),
                    Math.scalb(y.getIm(i, 0) * mantissas[i], exponent));
        }
    }
}
