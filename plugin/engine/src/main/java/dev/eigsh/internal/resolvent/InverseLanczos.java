package dev.eigsh.internal.resolvent;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The smallest singular value of T - zI for each of many shifts, by Lanczos's iteration on the inverse of its Gram
 * matrix (Lui, SISC 18(2), 1997; Trefethen, Acta Numerica 8, 1999). Each shift has a row of the work blocks, and the
 * rows that have not converged are kept at the top.
 */
public final class InverseLanczos {
    private final Context context;
    private final Block t;
    private final Block shifts;
    private final RitzValue[] estimates;
    private final int[] positions;
    private final double[] smallest;
    private Block previous;
    private Block current;
    private final Block next;

    private InverseLanczos(Context context, Block t, Block shifts) {
        int count = shifts.rows;
        this.context = context;
        this.t = t;
        this.shifts = shifts.copy();
        this.estimates = Stream.generate(RitzValue::new).limit(count).toArray(RitzValue[]::new);
        this.positions = Order.range(0, count);
        this.smallest = new double[count];
        this.previous = t.like(count, t.rows);
        this.current = t.like(count, t.rows);
        this.next = t.like(count, t.rows);
        Block start = Block.scattered(1, t.rows);
        Entrywise.scale(start, 1 / Norms.frobenius(start));
        for (int i = 0; i < count; i++) {
            current.row(i).copyFrom(start);
        }
    }

    /** T is complex and triangular, and it and the shifts are of size 1 at most. A value below 1e-75 or so gives 0. */
    public static double[] smallestSingularValues(Context context, Block t, Block shifts) {
        InverseLanczos lanczos = new InverseLanczos(context, t, shifts);
        for (int active = shifts.rows; active > 0; ) {
            context.checkpoint();
            lanczos.step(active);
            active = lanczos.retireConverged(active);
        }
        return lanczos.smallest;
    }

    private void step(int active) {
        Block image = next.rows(0, active);
        image.copyFrom(current.rows(0, active));
        new ShiftedSolves(context, t, shifts).applyTo(image);
        double[] links = new double[active];
        Arrays.setAll(links, i -> estimates[i].lastLink());
        subtractRows(image, links, previous);
        double[] diagonal = rowProducts(image, current);
        subtractRows(image, diagonal, current);
        double[] squares = rowProducts(image, image);
        for (int i = 0; i < active; i++) {
            estimates[i].extend(diagonal[i], Math.sqrt(squares[i]));
            links[i] = -1 / estimates[i].lastLink();
        }
        Block following = previous;
        following.rows(0, active).clear();
        subtractRows(following.rows(0, active), links, image);
        previous = current;
        current = following;
    }

    private int retireConverged(int active) {
        int left = active;
        for (int i = active - 1; i >= 0; i--) {
            if (estimates[i].isFinal()) {
                double largest = estimates[i].value();
                smallest[positions[i]] = Double.isFinite(largest) ? 1 / Math.sqrt(largest) : 0;
                left--;
                estimates[i] = estimates[left];
                positions[i] = positions[left];
                for (Block block : List.of(shifts, previous, current)) {
                    block.row(i).copyFrom(block.row(left));
                }
            }
        }
        return left;
    }

    /** The real part of the product of each row of x with the same row of y. */
    private static double[] rowProducts(Block x, Block y) {
        double[] sums = new double[x.rows];
        for (int j = 0; j < x.cols; j++) {
            for (int i = 0, at = x.at(0, j); i < sums.length; i++, at++) {
                sums[i] += x.re[at] * y.re[at] + x.im()[at] * y.im()[at];
            }
        }
        return sums;
    }

    /** Takes a multiple of each row of y from the same row of x. The two have one layout. */
    private static void subtractRows(Block x, double[] factors, Block y) {
        for (int j = 0; j < x.cols; j++) {
            for (int i = 0, at = x.at(0, j); i < x.rows; i++, at++) {
                x.re[at] -= factors[i] * y.re[at];
                x.im()[at] -= factors[i] * y.im()[at];
            }
        }
    }
}
