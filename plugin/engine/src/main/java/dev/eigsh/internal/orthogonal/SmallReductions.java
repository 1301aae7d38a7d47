package dev.eigsh.internal.orthogonal;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/**
 * The reductions of small real matrices, in bare loops. They store what the general code stores. At these sizes, views,
 * work vectors and kernel calls would take longer than the arithmetic.
 */
public final class SmallReductions {
    private SmallReductions() {}

    public static boolean suit(Context context, Block a) {
        return a.rows < context.tuning.blockedFrom() / 2 && !a.isComplex();
    }

    public static void reduceToHessenberg(Block a, double[] tau) {
        int n = a.rows;
        for (int k = 0; k < tau.length; k++) {
            int v = a.at(k + 1, k);
            int length = n - k - 1;
            tau[k] = make(a, k);
            reflectAll(length, a.re, v, tau[k], a.re, a.at(0, k + 1), a.stride, n, 1);
            reflectAll(length, a.re, v, tau[k], a.re, a.at(k + 1, k + 1), 1, length, a.stride);
        }
    }

    /** Reads and updates the lower triangle only. */
    public static void reduceToTridiagonal(Block a, double[] tau) {
        double[] data = a.re;
        double[] w = new double[a.rows];
        for (int k = 0; k < tau.length; k++) {
            int v = a.at(k + 1, k);
            int length = a.rows - k - 1;
            tau[k] = make(a, k);
            double image = data[v];
            data[v] = 1;
            updateSymmetric(length, data, a.at(k + 1, k + 1), a.stride, v, tau[k], w);
            data[v] = image;
        }
    }

    /** A -= v wᵀ + w vᵀ, with w = τ A v - (τ² vᵀ A v / 2) v. */
    private static void updateSymmetric(int n, double[] data, int corner, int stride, int v, double tau, double[] w) {
        for (int j = 0; j < n; j++) {
            w[j] = 0;
        }
        double quadratic = 0;
        for (int j = 0, column = corner; j < n; j++, column += stride) {
            double weight = data[v + j];
            double sum = w[j] + data[column + j] * weight;
            for (int i = j + 1; i < n; i++) {
                w[i] += data[column + i] * weight;
                sum += data[column + i] * data[v + i];
            }
            w[j] = tau * sum;
            quadratic += w[j] * weight;
        }
        for (int j = 0; j < n; j++) {
            w[j] -= tau / 2 * quadratic * data[v + j];
        }
        for (int j = 0, column = corner; j < n; j++, column += stride) {
            double vj = data[v + j];
            double wj = w[j];
            for (int i = j; i < n; i++) {
                data[column + i] -= data[v + i] * wj + w[i] * vj;
            }
        }
    }

    static void apply(ImplicitQ q, Block c, ImplicitQ.Target target) {
        for (int k = q.tau().length - 1; k >= 0; k--) {
            int top = k + q.below();
            int v = q.storage().at(top, k);
            int first = target.firstColumn(top);
            reflectAll(
                    c.rows - top, q.storage().re, v, q.tau()[k], c.re, c.at(top, first), 1, c.cols - first, c.stride);
        }
    }

    /** As {@link Householder#make}, for column k below the diagonal. */
    private static double make(Block a, int k) {
        double[] data = a.re;
        int head = a.at(k + 1, k);
        int end = a.at(a.rows, k);
        double tail = 0;
        for (int i = head + 1; i < end; i++) {
            tail += data[i] * data[i];
        }
        double square = data[head] * data[head] + tail;
        if (!Precision.isSafeSquare(tail) || !Precision.isSafeSquare(square)) {
            return Householder.make(a.col(k).rows(k + 1, a.rows));
        }
        double image = data[head] < 0 ? Math.sqrt(square) : -Math.sqrt(square);
        double difference = data[head] - image;
        double factor = 1 / difference;
        for (int i = head + 1; i < end; i++) {
            data[i] *= factor;
        }
        data[head] = image;
        return -difference / image;
    }

    /** Reflects so many lines that lie {@code gap} apart, in fours, since one sum alone waits for each addition. */
    private static void reflectAll(
            int n, double[] v, int vAt, double tau, double[] x, int xAt, int step, int lines, int gap) {
        int line = 0;
        for (; line + 4 <= lines; line += 4) {
            reflectFour(n, v, vAt, tau, x, xAt + line * gap, step, gap);
        }
        for (; line < lines; line++) {
            reflect(n, v, vAt, tau, x, xAt + line * gap, step);
        }
    }

    private static void reflectFour(int n, double[] v, int vAt, double tau, double[] x, int xAt, int step, int gap) {
        double s0 = x[xAt];
        double s1 = x[xAt + gap];
        double s2 = x[xAt + 2 * gap];
        double s3 = x[xAt + 3 * gap];
        for (int i = 1, at = xAt + step; i < n; i++, at += step) {
            double weight = v[vAt + i];
            s0 += weight * x[at];
            s1 += weight * x[at + gap];
            s2 += weight * x[at + 2 * gap];
            s3 += weight * x[at + 3 * gap];
        }
        for (int i = 0, at = xAt; i < n; i++, at += step) {
            double weight = i == 0 ? tau : tau * v[vAt + i];
            x[at] -= weight * s0;
            x[at + gap] -= weight * s1;
            x[at + 2 * gap] -= weight * s2;
            x[at + 3 * gap] -= weight * s3;
        }
    }

    /** Reflects n entries of x that lie {@code step} apart. */
    private static void reflect(int n, double[] v, int vAt, double tau, double[] x, int xAt, int step) {
        double sum = x[xAt];
        for (int i = 1; i < n; i++) {
            sum += v[vAt + i] * x[xAt + i * step];
        }
        sum *= tau;
        x[xAt] -= sum;
        for (int i = 1; i < n; i++) {
            x[xAt + i * step] -= sum * v[vAt + i];
        }
    }
}
