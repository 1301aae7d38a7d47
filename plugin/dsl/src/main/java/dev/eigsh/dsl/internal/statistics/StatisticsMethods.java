package dev.eigsh.dsl.internal.statistics;

import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.ValueType;
import dev.eigsh.dsl.internal.value.Closures;
import dev.eigsh.dsl.internal.value.EntryHint;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.linkage.Positions;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;

/** Statistics by axis, and the order of a vector. Indices come as lists, ready to stand between brackets. */
public final class StatisticsMethods {
    private StatisticsMethods() {}

    public static Object sum(Matrix self) {
        return Scalars.ofKind(self.sum(), self);
    }

    public static Object sum(SparseMatrix self) {
        return self.isComplex() ? self.sum() : (Object) self.sum().re();
    }

    public static Matrix sum(SparseMatrix self, Map<String, ?> options) {
        return self.sum(axis(Tables.SUM, options));
    }

    public static double max(Matrix self) {
        return self.max();
    }

    public static double min(Matrix self) {
        return self.min();
    }

    public static Object sum(Matrix self, @ClosureParams(EntryHint.class) Closure<?> term) {
        return DefaultGroovyMethods.sum(Matrices.iterator(self), 0d, term);
    }

    public static int count(Matrix self, @ClosureParams(EntryHint.class) Closure<?> condition) {
        return DefaultGroovyMethods.count(Matrices.iterator(self), condition).intValue();
    }

    /** The entry for which the closure is largest, as in {@code values.max { it.re }}. */
    public static Object max(Matrix self, Closure<?> key) {
        return DefaultGroovyMethods.max(Matrices.iterator(self), key);
    }

    public static Object min(Matrix self, Closure<?> key) {
        return DefaultGroovyMethods.min(Matrices.iterator(self), key);
    }

    public static Object mean(Matrix self) {
        return Scalars.ofKind(self.mean(), self);
    }

    public static Matrix sum(Matrix self, Map<String, ?> options) {
        return self.sum(axis(Tables.SUM, options));
    }

    public static Matrix cumsum(Matrix self, Map<String, ?> options) {
        return self.cumsum(axis(Tables.CUMSUM, options));
    }

    public static Matrix mean(Matrix self, Map<String, ?> options) {
        return self.mean(axis(Tables.MEAN, options));
    }

    public static Matrix std(Matrix self, Map<String, ?> options) {
        return self.std(axis(Tables.STD, options));
    }

    public static Matrix variance(Matrix self, Map<String, ?> options) {
        return self.variance(axis(Tables.VARIANCE, options));
    }

    public static Matrix min(Matrix self, Map<String, ?> options) {
        return self.min(axis(Tables.MIN, options));
    }

    public static Matrix max(Matrix self, Map<String, ?> options) {
        return self.max(axis(Tables.MAX, options));
    }

    public static List<Integer> argsort(Matrix self) {
        return positions(IntStream.of(self.argsort()));
    }

    /** By the closure's value for each entry, as in {@code values.argsort { -it.abs() }}. */
    public static List<Integer> argsort(Matrix self, Closure<?> key) {
        List<Object> keys = new ArrayList<>();
        Matrices.entries(Matrices.column(self)).forEach(entry -> keys.add(key.call(entry)));
        return new Positions<>(IntStream.range(0, keys.size())
                .boxed()
                .sorted((i, j) -> DefaultTypeTransformation.compareTo(keys.get(i), keys.get(j)))
                .toList());
    }

    public static Matrix sort(Matrix self, Closure<?> key) {
        int[] order = argsort(self, key).stream().mapToInt(Integer::intValue).toArray();
        return self.cols() == 1 ? self.select(order, new int[] {0}) : self.select(new int[] {0}, order);
    }

    public static List<Integer> where(Matrix self, @ClosureParams(EntryHint.class) Closure<?> condition) {
        Matrix v = Matrices.column(self);
        return positions(IntStream.range(0, v.rows())
                .filter(i ->
                        DefaultTypeTransformation.castToBoolean(Closures.call(condition, Scalars.entry(v, i, 0)))));
    }

    private static List<Integer> positions(IntStream indices) {
        return new Positions<>(indices.boxed().toList());
    }

    private static int axis(OptionTable<OptionalInt> table, Map<String, ?> options) {
        return table.read(options)
                .orElseThrow(() ->
                        new InvalidOptionException(table.method() + " takes axis: 0 or axis: 1, or no argument."));
    }

    private static final class Tables {
        static final OptionTable<OptionalInt> SUM = OptionTable.of("sum", OptionalInt.empty())
                .with(
                        "axis",
                        ValueType.INTEGER,
                        (none, axis) -> OptionalInt.of(axis),
                        "0 goes down each column, and 1 along each row (default all entries)");

        static final OptionTable<OptionalInt> CUMSUM = SUM.forMethod("cumsum");
        static final OptionTable<OptionalInt> MEAN = SUM.forMethod("mean");
        static final OptionTable<OptionalInt> STD = SUM.forMethod("std");
        static final OptionTable<OptionalInt> VARIANCE = SUM.forMethod("variance");
        static final OptionTable<OptionalInt> MIN = SUM.forMethod("min");
        static final OptionTable<OptionalInt> MAX = SUM.forMethod("max");
    }
}
