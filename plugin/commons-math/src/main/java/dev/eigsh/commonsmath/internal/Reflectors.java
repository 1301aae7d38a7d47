package dev.eigsh.commonsmath.internal;

import dev.eigsh.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A = Q R by Householder's reflections, with the signs that Commons Math defines: each column is reflected, even the last, onto
 * the side away from its diagonal entry. The engine keeps no reflectors and makes R's diagonal positive, so only its product
 * is used here, on halves of the columns in turn (Elmroth and Gustavson, IBM J. Res. Dev. 44(4), 2000).
 */
public final class Reflectors {

    /** Columns that are reflected one at a time. */
    private static final int LEAF = 16;

    /** Columns whose reflections are applied as one. */
    private static final int PANEL = 128;

    /** A transposed: row j has column j of R up to the diagonal, and from there on the vector h of I - h hᵀ / h₀. */
    private final Rows columns;

    private final double[] diagonal;

    /** For a large matrix, the product of each panel's reflections as I - V T Vᵀ. */
    private final List<Block> blocks = new ArrayList<>();

    private record Block(int first, Matrix vectors, Matrix t) {

        /** C Q, or with the transposed T, C Qᵀ, for the rows of C from {@code top} up to {@code bottom}. */
        void applyFromRight(Rows c, int top, int bottom, Matrix factor) {
            if (bottom > top) {
                Matrix part = c.part(top, bottom, first, c.cols).transpose();
                c.add(
                        top,
                        first,
                        -1,
                        Rows.ofTranspose(vectors.times(
                                factor.transpose().times(vectors.transpose().times(part)))));
            }
        }
    }

    public Reflectors(Rows a) {
        columns = a.transposed();
        diagonal = new double[Math.min(a.rows, a.cols)];
        if (diagonal.length < Rows.LARGE) {
            factorLeaf(0, diagonal.length, columns.rows);
            return;
        }
        for (int from = 0; from < diagonal.length; from += PANEL) {
            int to = Math.min(diagonal.length, from + PANEL);
            Block block = factor(from, to);
            block.applyFromRight(columns, to, columns.rows, block.t());
            blocks.add(block);
        }
    }

    private Block factor(int from, int to) {
        if (to - from <= LEAF) {
            factorLeaf(from, to, to);
        } else {
            int middle = (from + to) >>> 1;
            Block left = factor(from, middle);
            left.applyFromRight(columns, middle, to, left.t());
            factor(middle, to);
        }
        // T⁻¹ is the upper triangle of Vᵀ V, with half of its diagonal (Joffrain and others, ACM TOMS 32(2), 2006).
        Matrix vectors =
                columns.part(from, to, from, columns.cols).band(0, columns.cols).transpose();
        Rows inverse = Rows.of(vectors.transpose().times(vectors));
        for (int j = 0; j < to - from; j++) {
            inverse.data[j * (to - from) + j] = diagonal[from + j] == 0 ? 1 : columns.get(from + j, from + j);
        }
        Rows t = Rows.identity(to - from);
        Substitution.UPPER.solve(inverse, t);
        return new Block(from, vectors, t.transpose().transpose());
    }

    private void factorLeaf(int from, int to, int reach) {
        Rows.checkInterrupt();
        double[] data = columns.data;
        for (int j = from; j < to; j++) {
            int at = j * columns.cols + j;
            int length = columns.cols - j;
            double square = dot(data, at, data, at, length);
            boolean inRange = square > 1e-280 && square < 1e280;
            double norm = inRange
                    ? Math.sqrt(square)
                    : Matrix.vector(Arrays.copyOfRange(data, at, at + length)).norm();
            diagonal[j] = data[at] > 0 ? -norm : norm;
            if (norm == 0) {
                continue;
            }
            // Dividing only afterwards lets equal columns cancel to an exact zero, by which callers tell a singular
            // matrix.
            data[at] -= diagonal[j];
            for (int other = j + 1; inRange && other < reach; other++) {
                int start = other * columns.cols + j;
                double weight = dot(data, start, data, at, length) / (diagonal[j] * data[at]);
                Rows.addScaled(data, start, weight, data, at, length);
            }
            for (int i = 0; i < length; i++) {
                data[at + i] /= -diagonal[j];
            }
            reflect(j, columns, j + 1, inRange ? 0 : reach);
        }
    }

    /** A short sum goes in order, so that it rounds as that of Commons Math does. */
    private static double dot(double[] first, int at, double[] second, int from, int count) {
        if (count > LEAF) {
            return Rows.dot(first, at, second, from, count);
        }
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += first[at + k] * second[from + k];
        }
        return sum;
    }

    /** Reflects these rows of C, each of which is a column of the matrix that is meant. */
    private void reflect(int j, Rows c, int top, int bottom) {
        int at = j * columns.cols + j;
        int length = columns.cols - j;
        for (int i = top; i < bottom && diagonal[j] != 0; i++) {
            double weight = Rows.dot(c.data, i * c.cols + j, columns.data, at, length) / columns.data[at];
            Rows.addScaled(c.data, i * c.cols + j, -weight, columns.data, at, length);
        }
    }

    /** Qᵀ, which is Q column after column. */
    public Rows transposedQ() {
        Rows q = Rows.identity(columns.cols);
        for (int k = blocks.size() - 1; k >= 0; k--) {
            blocks.get(k)
                    .applyFromRight(
                            q, blocks.get(k).first(), q.rows, blocks.get(k).t().transpose());
        }
        for (int j = diagonal.length - 1; j >= 0 && blocks.isEmpty(); j--) {
            Rows.checkInterrupt();
            reflect(j, q, j, q.rows);
        }
        return q;
    }

    public Rows r() {
        return upperRows(columns.cols);
    }

    private Rows upperRows(int count) {
        Rows r = columns.part(0, columns.rows, 0, count).band(-columns.rows, 0).transposed();
        for (int j = 0; j < diagonal.length; j++) {
            r.data[j * r.cols + j] = diagonal[j];
        }
        return r;
    }

    /** The vectors h as columns. That of a column of zeros, which needs no reflection, is zero. */
    public Rows vectors() {
        return columns.band(0, columns.cols).transposed();
    }

    public boolean hasPivotUpTo(double threshold) {
        for (double pivot : diagonal) {
            if (Math.abs(pivot) <= threshold) {
                return true;
            }
        }
        return false;
    }

    /** The least-squares solution. Of a wide matrix, it uses only the leading columns. */
    public Rows solve(Rows b) {
        Rows sides = b.cols == 1 ? new Rows(1, b.rows, b.data) : b.transposed();
        boolean blocked = !blocks.isEmpty() && b.cols > 1;
        for (int k = 0; blocked && k < blocks.size(); k++) {
            blocks.get(k).applyFromRight(sides, 0, sides.rows, blocks.get(k).t());
        }
        for (int j = 0; j < diagonal.length && !blocked; j++) {
            reflect(j, sides, 0, sides.rows);
        }
        Rows x = new Rows(columns.rows, b.cols);
        if (b.cols > 1) {
            x.add(0, 0, 1, sides.part(0, b.cols, 0, diagonal.length).transposed());
            Substitution.UPPER.solve(upperRows(diagonal.length), x);
            return x;
        }
        Rows.checkInterrupt();
        for (int j = diagonal.length - 1; j >= 0; j--) {
            x.data[j] = sides.data[j] / diagonal[j];
            Rows.addScaled(sides.data, 0, -x.data[j], columns.data, j * columns.cols, j);
        }
        return x;
    }
}
