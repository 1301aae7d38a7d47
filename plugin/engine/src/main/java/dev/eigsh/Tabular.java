package dev.eigsh;

import dev.eigsh.internal.array.Indices;
import dev.eigsh.internal.array.Joining;
import dev.eigsh.internal.array.Moments;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.array.Tallies;
import dev.eigsh.internal.problem.linear.Covariance;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The part of {@link Matrix} that takes it apart and sums it up, as a table. Users see these as methods of that class. */
abstract class Tabular {
    /** The entries as they are now, which no later assignment will change. */
    abstract Block frozen();

    /** The entries, for a look that ends before the next assignment. */
    abstract Block current();

    abstract Labels labels();

    /** The entries of a real matrix as they are now, down one column after another, for a loop or a stream. */
    public List<Double> entries() {
        Block a = frozen();
        Shapes.requireReal("entries", a, "use complexEntries");
        return listOf(a, k -> a.get(k % a.rows, k / a.rows));
    }

    /** The same for a real or complex matrix. */
    public List<Complex> complexEntries() {
        Block a = frozen();
        return listOf(a, k -> a.entry(k % a.rows, k / a.rows));
    }

    /**
     * The same entries as Doubles, or if the matrix is complex as {@link Complex} numbers. Groovy's statically compiled loops
     * look for a method of this name. In Java, prefer {@link #entries()}.
     */
    public Iterator<Object> iterator() {
        return Collections.<Object>unmodifiableList(current().isComplex() ? complexEntries() : entries())
                .iterator();
    }

    private static <T> List<T> listOf(Block a, IntFunction<T> entry) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return entry.apply(Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return a.rows * a.cols;
            }
        };
    }

    /** A copy of the rows and the columns from the first index of each pair up to, but without, the second. */
    public Matrix slice(int rowFrom, int rowTo, int colFrom, int colTo) {
        Block a = current();
        if (rowFrom < 0 || rowFrom > rowTo || rowTo > a.rows || colFrom < 0 || colFrom > colTo || colTo > a.cols) {
            throw new ShapeException("Rows " + rowFrom + " up to " + rowTo + " and columns " + colFrom + " up to "
                    + colTo + " are no part of this " + a.shape()
                    + " matrix; each range must rise, from 0 or more to at most the size.");
        }
        return Matrix.owning(
                a.rows(rowFrom, rowTo).cols(colFrom, colTo).copy(),
                labels().select(Order.range(rowFrom, rowTo), Order.range(colFrom, colTo)));
    }

    /** A copy of the row with this label. */
    public Matrix row(String label) {
        int i = Indices.named("row", labels().rows(), label);
        return slice(i, i + 1, 0, current().cols);
    }

    /** A copy of the column with this label. */
    public Matrix col(String label) {
        int j = Indices.named("column", labels().cols(), label);
        return slice(0, current().rows, j, j + 1);
    }

    /** The same entries in another shape, column by column. One size may be -1, for whatever fits. */
    public Matrix reshape(int rows, int cols) {
        return Matrix.owning(Joining.reshaped(current(), rows, cols));
    }

    /** The upper triangle, with zeros below the diagonal. */
    public Matrix triu() {
        return triu(0);
    }

    /** The k-th diagonal above the main one and all above it, with zeros below. */
    public Matrix triu(int k) {
        return Matrix.owning(Joining.diagonals(current(), k, Integer.MAX_VALUE), labels());
    }

    /** The lower triangle, with zeros above the diagonal. */
    public Matrix tril() {
        return tril(0);
    }

    /** The k-th diagonal above the main one and all below it, with zeros above. */
    public Matrix tril(int k) {
        return Matrix.owning(Joining.diagonals(current(), Integer.MIN_VALUE, k), labels());
    }

    /** For axis 0, a row with the sum of each column; for axis 1, a column with the sum of each row. */
    public Matrix sum(int axis) {
        return reduced(axis, Indices.isDown(axis) ? Tallies.columnSums(current()) : Tallies.rowSums(current()));
    }

    /** The running sum of all entries, down one column after another, in this shape. */
    public Matrix cumsum() {
        return Matrix.owning(
                Joining.reshaped(Tallies.runningDown(all("cumsum", 0)), current().rows, current().cols), labels());
    }

    /** The running sums down each column for axis 0, and along each row for axis 1. */
    public Matrix cumsum(int axis) {
        return Matrix.owning(
                Indices.isDown(axis) ? Tallies.runningDown(current()) : Tallies.runningAcross(current()), labels());
    }

    /** The mean of all entries. */
    public Complex mean() {
        return Moments.means(all("mean", 1)).entry(0, 0);
    }

    /** The means, by axis as for {@link #sum(int)}. */
    public Matrix mean(int axis) {
        return along("mean", axis, 1, Moments::means);
    }

    /** The variance of all n entries, with the divisor n - 1. */
    public double variance() {
        return Moments.variances(all("variance", 2)).get(0, 0);
    }

    /** The variances, by axis as for {@link #sum(int)}. */
    public Matrix variance(int axis) {
        return along("variance", axis, 2, Moments::variances);
    }

    /** The standard deviation of all n entries, with the divisor n - 1. */
    public double std() {
        return Moments.deviations(all("std", 2)).get(0, 0);
    }

    /** The standard deviations, by axis as for {@link #sum(int)}. */
    public Matrix std(int axis) {
        return along("std", axis, 2, Moments::deviations);
    }

    /** The least entry of a real matrix; NaN if there is one. */
    public double min() {
        return extreme("min", -1);
    }

    /** The least entries, by axis as for {@link #sum(int)}. */
    public Matrix min(int axis) {
        return along("min", axis, 1, a -> Tallies.extremes(ordered("min", a), -1));
    }

    /** The largest entry of a real matrix; NaN if there is one. */
    public double max() {
        return extreme("max", 1);
    }

    /** The largest entries, by axis as for {@link #sum(int)}. */
    public Matrix max(int axis) {
        return along("max", axis, 1, a -> Tallies.extremes(ordered("max", a), 1));
    }

    /** The covariances of the columns, Zᴴ Z / (rows - 1), where Z is this matrix less the mean of each column. */
    public Matrix cov() {
        return ofColumnPairs(Covariance.covariances(observations("cov")).run());
    }

    /** The correlations of the columns. Those of a constant column are NaN, with a warning. */
    public Matrix corr() {
        return ofColumnPairs(
                Covariance.correlations(observations("corr"), labels().cols()).run());
    }

    /** The index of a real vector's first least entry. */
    public int argmin() {
        return Tallies.placeOfExtreme(ordered("argmin", atLeast("argmin", 1, vector("argmin"))), -1);
    }

    /** The index of a real vector's first largest entry. */
    public int argmax() {
        return Tallies.placeOfExtreme(ordered("argmax", atLeast("argmax", 1, vector("argmax"))), 1);
    }

    /** The indices that sort a vector: ascending with NaN last, or if it is complex, as {@link Complex#compareTo} does. Ties keep their order. */
    public int[] argsort() {
        Block v = vector("argsort");
        return v.isComplex()
                ? Order.by(v.rows, (i, j) -> v.entry(i, 0).compareTo(v.entry(j, 0)))
                : Order.by(v.rows, (i, j) -> Double.compare(v.get(i, 0) + 0.0, v.get(j, 0) + 0.0));
    }

    /** A copy of a vector in the order of {@link #argsort()}, with its labels. */
    public Matrix sort() {
        vector("sort");
        Block v = current();
        int[] rows = v.cols == 1 ? argsort() : Order.range(0, v.rows);
        int[] cols = v.cols == 1 || v.rows != 1 ? Order.range(0, v.cols) : argsort();
        return Matrix.owning(Indices.gather(v, rows, cols), labels().select(rows, cols));
    }

    /** The indices of a real vector's entries that meet the condition. */
    public int[] where(DoublePredicate condition) {
        Shapes.requireReal("where", current(), "take real(), imag() or abs() of it");
        Block v = Shapes.asColumn("where", frozen());
        return IntStream.range(0, v.rows)
                .filter(i -> condition.test(v.get(i, 0)))
                .toArray();
    }

    private Block vector(String operation) {
        return Shapes.asColumn(operation, current());
    }

    private Block observations(String operation) {
        if (current().rows < 2) {
            throw new ShapeException(operation + " needs two or more observations, one in each row, but this matrix is "
                    + current().shape() + ".");
        }
        return frozen();
    }

    private Matrix ofColumnPairs(Block result) {
        return Matrix.owning(result, new Labels(labels().cols(), labels().cols()));
    }

    private double extreme(String operation, int sign) {
        Block a = ordered(operation, current());
        if (a.rows == 0 || a.cols == 0) {
            throw new ShapeException(operation + " needs an entry, but the matrix is empty.");
        }
        return Tallies.extremes(Tallies.extremes(a, sign).transposed(), sign).get(0, 0);
    }

    private static Block ordered(String operation, Block a) {
        if (a.isComplex()) {
            throw new StructureException(
                    "Complex numbers have no order; write abs()." + operation + "() or real()." + operation + "().");
        }
        return a;
    }

    private Block all(String operation, int least) {
        return atLeast(operation, least, current().cols == 1 ? current() : Joining.reshaped(current(), -1, 1));
    }

    private Matrix along(String operation, int axis, int least, UnaryOperator<Block> ofColumns) {
        return reduced(
                axis,
                Indices.isDown(axis)
                        ? ofColumns.apply(atLeast(operation, least, current()))
                        : ofColumns
                                .apply(atLeast(operation, least, current().transposed()))
                                .transposed());
    }

    private Matrix reduced(int axis, Block result) {
        return Matrix.owning(
                result,
                Indices.isDown(axis) ? new Labels(List.of(), labels().cols()) : new Labels(labels().rows(), List.of()));
    }

    private Block atLeast(String operation, int least, Block columns) {
        if (columns.rows < least) {
            throw new ShapeException(
                    operation + " needs " + (least == 1 ? "an entry" : "two entries") + " for each result, but gets "
                            + columns.rows + " from this " + current().shape() + " matrix.");
        }
        return columns;
    }
}
