package dev.eigsh.internal.refine;

import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.storage.Block;
import java.util.List;

/** Sums of real matrices and of exact products, in three times the working precision. No step relies on a fused multiply-add. */
final class TripleSum {

    /** Splits a double into halves whose products are exact (Dekker, Numer. Math. 18, 1971). */
    private static final double SPLITTER = 0x1p27 + 1;

    private final int rows;
    private final double[] first;
    private final double[] second;
    private final double[] third;

    TripleSum(int rows, int cols) {
        this.rows = rows;
        first = new double[rows * cols];
        second = new double[first.length];
        third = new double[first.length];
    }

    void add(double sign, Block term) {
        for (int j = 0; j < term.cols; j++) {
            for (int i = 0, at = term.at(0, j); i < rows; i++) {
                add(j * rows + i, sign * term.re[at + i]);
            }
        }
    }

    /** Adds X diag(values) times the sign. */
    void addScaledColumns(double sign, Doubled x, Doubled values) {
        for (Block factors : List.of(values.high(), values.low())) {
            for (Block columns : List.of(x.high(), x.low())) {
                for (int j = 0; j < columns.cols; j++) {
                    if (factors.get(0, j) != 0 && Norms.largest(columns.col(j)) != 0) {
                        addMultiple(j, sign * factors.get(0, j), columns.col(j));
                    }
                }
            }
        }
    }

    private void addMultiple(int col, double factor, Block column) {
        double top = upperHalf(factor);
        double bottom = factor - top;
        for (int i = 0; i < rows; i++) {
            double entry = column.get(i, 0);
            double upper = upperHalf(entry);
            double lower = entry - upper;
            double product = entry * factor;
            add(col * rows + i, product);
            add(col * rows + i, ((upper * top - product) + upper * bottom + lower * top) + lower * bottom);
        }
    }

    private static double upperHalf(double value) {
        double scaled = SPLITTER * value;
        return scaled - (scaled - value);
    }

    private void add(int at, double term) {
        double sum = first[at] + term;
        double error = Doubled.errorOfSum(first[at], term, sum);
        double lesser = second[at] + error;
        third[at] += Doubled.errorOfSum(second[at], error, lesser);
        second[at] = lesser;
        first[at] = sum;
    }

    void roundInto(Block target) {
        for (int j = 0; j < target.cols; j++) {
            for (int i = 0, at = j * rows; i < rows; i++, at++) {
                target.set(i, j, (first[at] + second[at]) + third[at]);
            }
        }
    }
}
