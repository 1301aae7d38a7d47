package dev.eigsh.internal.frontal;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;

/**
 * Many small panels in one array, in the order in which a solve reads them. They are cut into strips of 4, 2 or 1 real
 * columns, or of one complex column. A strip holds its own little triangle, and then its rows that are not zero, each in one
 * piece. So memory is read as one stream, with one index to a row, and the zeros that joined the fronts cost nothing.
 *
 * <p>The loops end on {@code !=}, which keeps the JIT from unrolling what is only a few steps long.
 */
final class PackedColumns implements Columns {

    private final Field field;

    /** For each strip: its first unknown, its width, and where its rows end in {@link #rows}. */
    private final int[] first;

    private final byte[] width;
    private final int[] end;
    private final int[] rows;
    private final double[] entries;
    private int strips;
    private int filled;

    /** Panel p starts at the unknown {@code firsts[p]}, and its rows below the triangle belong to {@code belows[p]}. */
    PackedColumns(Block[] panels, int[] firsts, int[][] belows) {
        field = panels[0].field();
        int count = 0;
        int indices = 0;
        int numbers = 0;
        for (Block panel : panels) {
            for (int j = 0, w; j < panel.cols; j += w) {
                w = widthAt(panel, j);
                count++;
                indices += panel.rows - j - w;
                numbers += (w * (w - 1) / 2 + w * (panel.rows - j - w)) * field.planes;
            }
        }
        first = new int[count];
        width = new byte[count];
        end = new int[count + 1];
        rows = new int[indices];
        entries = new double[numbers];
        for (int p = 0; p < panels.length; p++) {
            for (int j = 0; j < panels[p].cols; j += width[strips++]) {
                pack(panels[p], j, firsts[p], belows[p]);
            }
        }
    }

    private int widthAt(Block panel, int j) {
        return field == Field.COMPLEX ? 1 : Integer.highestOneBit(Math.min(4, panel.cols - j));
    }

    private void pack(Block panel, int j, int firstOfPanel, int[] below) {
        int w = widthAt(panel, j);
        first[strips] = firstOfPanel + j;
        width[strips] = (byte) w;
        for (int i = 1; i < w; i++) {
            for (int c = 0; c < i; c++) {
                entries[filled++] = panel.get(j + i, j + c);
            }
        }
        int k = end[strips];
        for (int i = j + w; i < panel.rows; i++) {
            double size = 0;
            for (int c = 0; c != w; c++) {
                entries[filled + c] = panel.get(i, j + c);
                size += Math.abs(entries[filled + c]);
            }
            if (field == Field.COMPLEX) {
                entries[filled + 1] = panel.getIm(i, j);
                size += Math.abs(entries[filled + 1]);
            }
            if (size != 0) {
                rows[k++] = i < panel.cols ? firstOfPanel + i : below[i - panel.cols];
                filled += w * field.planes;
            }
        }
        end[strips + 1] = k;
    }

    @Override
    public void forward(Context context, Block x) {
        if (field == Field.COMPLEX) {
            forwardComplex(x.re, x.im());
            return;
        }
        for (int s = 0, at = 0; s < strips; s++) {
            at = width[s] == 4 ? forwardFour(x.re, s, at) : forwardNarrow(x.re, s, at);
        }
    }

    private int forwardFour(double[] x, int s, int from) {
        double[] l = entries;
        int j = first[s];
        double x0 = x[j];
        double x1 = x[j + 1] - l[from] * x0;
        double x2 = x[j + 2] - l[from + 1] * x0 - l[from + 2] * x1;
        double x3 = x[j + 3] - l[from + 3] * x0 - l[from + 4] * x1 - l[from + 5] * x2;
        x[j + 1] = x1;
        x[j + 2] = x2;
        x[j + 3] = x3;
        int at = from + 6;
        for (int k = end[s], last = end[s + 1]; k != last; k++, at += 4) {
            x[rows[k]] -= (l[at] * x0 + l[at + 1] * x1) + (l[at + 2] * x2 + l[at + 3] * x3);
        }
        return at;
    }

    private int forwardNarrow(double[] x, int s, int from) {
        double[] l = entries;
        double x0 = x[first[s]];
        int at = from;
        if (width[s] == 1) {
            for (int k = end[s], last = end[s + 1]; k != last; k++) {
                x[rows[k]] -= l[at++] * x0;
            }
            return at;
        }
        double x1 = x[first[s] + 1] - l[at++] * x0;
        x[first[s] + 1] = x1;
        for (int k = end[s], last = end[s + 1]; k != last; k++, at += 2) {
            x[rows[k]] -= l[at] * x0 + l[at + 1] * x1;
        }
        return at;
    }

    private void forwardComplex(double[] re, double[] im) {
        double[] l = entries;
        for (int s = 0; s < strips; s++) {
            double real = re[first[s]];
            double imaginary = im[first[s]];
            for (int k = end[s], last = end[s + 1]; k != last; k++) {
                re[rows[k]] -= l[2 * k] * real - l[2 * k + 1] * imaginary;
                im[rows[k]] -= l[2 * k] * imaginary + l[2 * k + 1] * real;
            }
        }
    }

    @Override
    public void backward(Context context, Block x) {
        if (field == Field.COMPLEX) {
            backwardComplex(x.re, x.im());
            return;
        }
        for (int s = strips - 1, at = filled; s >= 0; s--) {
            at = width[s] == 4 ? backwardFour(x.re, s, at) : backwardNarrow(x.re, s, at);
        }
    }

    private int backwardFour(double[] x, int s, int to) {
        double[] l = entries;
        int j = first[s];
        double x0 = x[j];
        double x1 = x[j + 1];
        double x2 = x[j + 2];
        double x3 = x[j + 3];
        int at = to;
        for (int k = end[s + 1], last = end[s]; k != last; ) {
            double known = x[rows[--k]];
            at -= 4;
            x0 -= l[at] * known;
            x1 -= l[at + 1] * known;
            x2 -= l[at + 2] * known;
            x3 -= l[at + 3] * known;
        }
        at -= 6;
        x2 -= l[at + 5] * x3;
        x1 -= l[at + 4] * x3 + l[at + 2] * x2;
        x[j] = x0 - (l[at + 3] * x3 + l[at + 1] * x2 + l[at] * x1);
        x[j + 1] = x1;
        x[j + 2] = x2;
        x[j + 3] = x3;
        return at;
    }

    private int backwardNarrow(double[] x, int s, int to) {
        double[] l = entries;
        double x0 = x[first[s]];
        int at = to;
        if (width[s] == 1) {
            for (int k = end[s + 1], last = end[s]; k != last; ) {
                x0 -= l[--at] * x[rows[--k]];
            }
        } else {
            double x1 = x[first[s] + 1];
            for (int k = end[s + 1], last = end[s]; k != last; ) {
                double known = x[rows[--k]];
                at -= 2;
                x0 -= l[at] * known;
                x1 -= l[at + 1] * known;
            }
            x0 -= l[--at] * x1;
            x[first[s] + 1] = x1;
        }
        x[first[s]] = x0;
        return at;
    }

    private void backwardComplex(double[] re, double[] im) {
        double[] l = entries;
        for (int s = strips - 1; s >= 0; s--) {
            double real = re[first[s]];
            double imaginary = im[first[s]];
            for (int k = end[s + 1] - 1, last = end[s] - 1; k != last; k--) {
                real -= l[2 * k] * re[rows[k]] + l[2 * k + 1] * im[rows[k]];
                imaginary -= l[2 * k] * im[rows[k]] - l[2 * k + 1] * re[rows[k]];
            }
            re[first[s]] = real;
            im[first[s]] = imaginary;
        }
    }
}
