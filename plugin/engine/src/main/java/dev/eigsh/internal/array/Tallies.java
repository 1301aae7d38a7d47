package dev.eigsh.internal.array;

import dev.eigsh.internal.storage.Block;
import java.util.List;

/** Sums, running sums and extremes, down the columns or along the rows, with memory read in its order. */
public final class Tallies {
    private Tallies() {}

    /** One row. */
    public static Block columnSums(Block a) {
        Block sums = a.like(1, a.cols);
        for (int j = 0; j < a.cols; j++) {
            sums.set(
                    0,
                    j,
                    Moments.sum(a.col(j).real(), 0),
                    a.isComplex() ? Moments.sum(a.col(j).imag(), 0) : 0);
        }
        return sums;
    }

    /** One column. */
    public static Block rowSums(Block a) {
        Block sums = a.like(a.rows, 1);
        for (int j = 0; j < a.cols; j++) {
            Entrywise.add(sums, 1, a.col(j));
        }
        return sums;
    }

    public static Block runningDown(Block a) {
        Block sums = a.copy();
        for (Block plane : a.isComplex() ? List.of(sums.real(), sums.imag()) : List.of(sums)) {
            for (int j = 0; j < a.cols; j++) {
                for (int i = plane.at(1, j), end = plane.at(a.rows, j); i < end; i++) {
                    plane.re[i] += plane.re[i - 1];
                }
            }
        }
        return sums;
    }

    public static Block runningAcross(Block a) {
        Block sums = a.copy();
        for (int j = 1; j < a.cols; j++) {
            Entrywise.add(sums.col(j), 1, sums.col(j - 1));
        }
        return sums;
    }

    /** The largest entry of each real column if the sign is 1, and the least if it is -1, as one row. */
    public static Block extremes(Block a, int sign) {
        Block extremes = Block.zeros(1, a.cols);
        for (int j = 0; j < a.cols; j++) {
            extremes.set(0, j, a.get(placeOfExtreme(a.col(j), sign), j));
        }
        return extremes;
    }

    /** The first such place. NaN beats every number, so that it does not go unseen. */
    public static int placeOfExtreme(Block column, int sign) {
        int place = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < column.rows; i++) {
            double value = sign * column.re[column.offset + i];
            if (!(value <= best)) {
                if (Double.isNaN(value)) {
                    return i;
                }
                best = value;
                place = i;
            }
        }
        return place;
    }
}
