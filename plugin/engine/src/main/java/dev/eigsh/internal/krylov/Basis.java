package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Orthonormal columns: first those that are locked, and then those of the running recurrence. With a metric M they are
 * orthonormal in the inner product xᴴ M y.
 *
 * <p>All work goes by strips of rows, whose sums are added in one fixed order. A strip is still in cache when one round of
 * Gram-Schmidt ends on it and the next begins.
 */
public final class Basis {

    private static final int STRIP = 1024;

    /** Entries from which a sweep is worth sharing among threads. */
    private static final int SHARED_FROM = 1 << 15;

    /** A column that leans on the others by no more than this is left as it is. */
    private static final double ORTHOGONAL = 32 * Precision.EPS;

    /** Two rounds are enough, unless the first has left nothing but rounding errors. */
    private static final int MOST_ROUNDS = 4;

    private final Context context;
    private final @Nullable LinearMap metric;
    private final Block weighted;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Complex> values = new ArrayList<>();
    private Block columns;

    public Basis(Context context, int n, Field field, @Nullable LinearMap metric) {
        this.context = context;
        this.metric = metric;
        this.columns = Block.zeros(n, 0, field);
        this.weighted = Block.zeros(metric == null ? 0 : n, 1, field);
    }

    public int length() {
        return columns.rows;
    }

    public Field field() {
        return columns.field();
    }

    public int locked() {
        return values.size();
    }

    /** The value of each locked column. */
    public List<Complex> values() {
        return Collections.unmodifiableList(values);
    }

    /** The locked columns. They span an invariant subspace. */
    public Block vectors() {
        return columns.cols(0, locked());
    }

    /** Column j of those that are not locked. */
    Block active(int j) {
        return columns.col(locked() + j);
    }

    /** Makes room for so many active columns. */
    void reserve(int count) {
        if (locked() + count > columns.cols) {
            Block wider = columns.like(length(), locked() + count + (columns.cols == 0 ? 0 : count / 4));
            wider.cols(0, columns.cols).copyFrom(columns);
            columns = wider;
        }
    }

    /** Fills a column with numbers that no structure is orthogonal to, and that are the same in every run. */
    void randomize(int j) {
        Block column = active(j);
        for (int i = 0; i < column.rows; i++) {
            column.set(i, 0, random.nextDouble() - 0.5, column.isComplex() ? random.nextDouble() - 0.5 : 0);
        }
    }

    /**
     * Makes active column j orthonormal to all before it.
     *
     * @param recent how many of the columns just before it hold most of it, so that the first round needs only those
     * @return its coordinates in the active columns up to itself. The last is 0 if it lay in the span of the others.
     */
    Block orthonormalize(int j, int recent) {
        int at = locked() + j;
        Block coordinates = columns.like(at + 1, 1);
        Block shares = sweep(at, columns.like(0, 1), at - Math.min(at, recent));
        double before = Math.sqrt(shares.get(shares.rows - 1, 0));
        double length = 0;
        for (int round = 0; round < MOST_ROUNDS && at < length(); round++) {
            Block along = shares.rows(0, shares.rows - 1);
            double whole = Math.sqrt(shares.get(along.rows, 0));
            double removed = Norms.frobenius(along);
            if (!(whole > 2 * Precision.EPS * before)) {
                break;
            }
            boolean last = along.rows == at && removed < whole / 2;
            if (last && removed <= ORTHOGONAL * whole) {
                length = finish(at, along.rows(0, 0), whole);
                break;
            }
            Entrywise.add(coordinates.rows(at - along.rows, at), 1, along);
            if (last) {
                length = finish(at, along, Math.sqrt((whole - removed) * (whole + removed)));
                break;
            }
            shares = sweep(at, along, 0);
        }
        if (at >= length()) {
            Entrywise.add(coordinates.rows(at + 1 - shares.rows, at), 1, shares.rows(0, shares.rows - 1));
        }
        coordinates.set(at, 0, length);
        return coordinates.rows(locked(), at + 1);
    }

    /** Subtracts these multiples of the columns just before {@code at}, and returns the inner products from {@code from} on. */
    private Block sweep(int at, Block multiples, int from) {
        Block parts = columns.like(at + 1 - from, Strips.count(length(), STRIP));
        if (metric != null) {
            forStrips(multiples.rows, (top, end) -> subtract(at, multiples, top, end));
            metric.apply(columns.col(at), weighted);
        }
        Block right = metric == null ? columns.col(at) : weighted;
        forStrips(parts.rows, (top, end) -> {
            if (metric == null) {
                subtract(at, multiples, top, end);
            }
            context.products.addAdjointTimes(
                    parts.col(top / STRIP), 1, columns.sub(top, from, end - top, parts.rows), right.rows(top, end));
        });
        for (int strip = 1; strip < parts.cols; strip++) {
            Entrywise.add(parts.col(0), 1, parts.col(strip));
        }
        return parts.col(0);
    }

    private double finish(int at, Block multiples, double length) {
        forStrips(multiples.rows + 1, (top, end) -> {
            subtract(at, multiples, top, end);
            Entrywise.scale(columns.col(at).rows(top, end), 1 / length);
        });
        return length;
    }

    private void subtract(int at, Block multiples, int top, int end) {
        context.products.add(
                columns.col(at).rows(top, end),
                -1,
                columns.sub(top, at - multiples.rows, end - top, multiples.rows),
                multiples);
    }

    /** Replaces the first active columns by V Y, in place. */
    void rotate(Block y) {
        forStrips(y.rows * y.cols, (top, end) -> {
            Block strip = columns.sub(top, locked(), end - top, y.rows);
            strip.cols(0, y.cols).copyFrom(context.products.times(strip, y));
        });
    }

    /** Locks the first active columns, one for each of these values. */
    void lock(List<Complex> found) {
        values.addAll(found);
    }

    private void forStrips(int width, Strips.Task task) {
        int strips = Strips.count(length(), STRIP);
        int tasks = (int) Math.max(1, Math.min(strips, 2L * width * length() / SHARED_FROM));
        context.workers.fromBothEnds(tasks, t -> {
            for (long strip = (long) strips * t / tasks; strip < strips * (t + 1L) / tasks; strip++) {
                task.run((int) strip * STRIP, (int) Math.min(length(), (strip + 1) * STRIP));
            }
        });
    }
}
