package dev.eigsh.dsl.internal.matrix;

import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.spi.Spelling;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.IntRange;
import groovy.lang.Range;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The rows or the columns of a matrix, against which Groovy's indices, ranges and lists are resolved. */
record Axis(String name, int length, List<String> labels, Object matrix) {
    static Axis rows(Matrix a) {
        return new Axis("Row", a.rows(), a.rowLabels(), a);
    }

    static Axis cols(Matrix a) {
        return new Axis("Column", a.cols(), a.colLabels(), a);
    }

    static Axis rows(SparseMatrix a) {
        return new Axis("Row", a.rows(), a.rowLabels(), a);
    }

    static Axis cols(SparseMatrix a) {
        return new Axis("Column", a.cols(), a.colLabels(), a);
    }

    int[] positions(@Nullable Object index) {
        if (index instanceof IntRange range) {
            return positions(range);
        }
        if (index instanceof Range<?> range && isNegative(range.getFrom()) && !isNegative(range.getTo())) {
            // Only a range of ints remembers its ends as they were typed.
            throw new ShapeException("The range " + range + " counts from the end, so its ends must be ints; write"
                    + " n.intdiv(2) for n / 2, or convert with 'as int'.");
        }
        if (index instanceof int[] array) {
            return IntStream.of(array).map(this::position).toArray();
        }
        if (index instanceof Iterable<?> list) {
            return StreamSupport.stream(list.spliterator(), false)
                    .flatMapToInt(item -> IntStream.of(positions(item)))
                    .toArray();
        }
        return new int[] {position(index)};
    }

    int position(@Nullable Object index) {
        if (index instanceof CharSequence text && !labels.isEmpty()) {
            return named(text.toString());
        }
        long typed = Scalars.whole(index)
                .orElseThrow(
                        () -> new ShapeException("An index is a whole number, a label, a range or a list of them, not "
                                + Scalars.describe(index) + "."));
        return checked(typed, fromStart(typed));
    }

    /** To Groovy, 0..-1 is a reversed range of two numbers; what counts here is the ends as they were typed. */
    private int[] positions(IntRange range) {
        boolean openLeft = Boolean.FALSE.equals(range.getInclusiveLeft());
        boolean openRight = Boolean.FALSE.equals(range.getInclusiveRight());
        int direction = range.isReverse() ? -1 : 1;
        long typedFirst = (range.isReverse() ? range.getToInt() : range.getFromInt()) - (openLeft ? direction : 0L);
        long typedLast = (range.isReverse() ? range.getFromInt() : range.getToInt()) + (openRight ? direction : 0L);
        long first = fromStart(typedFirst);
        long last = fromStart(typedLast);
        int step = last < first ? -1 : 1;
        long count = Math.abs(last - first) + 1 - (openLeft ? 1 : 0) - (openRight ? 1 : 0);
        if (count <= 0 || (length == 0 && typedFirst == 0 && typedLast == -1)) {
            return new int[0];
        }
        int start = checked(typedFirst, first + (openLeft ? step : 0));
        checked(typedLast, last - (openRight ? step : 0));
        return IntStream.range(0, (int) count).map(k -> start + step * k).toArray();
    }

    private int named(String label) {
        int place = labels.indexOf(label);
        String kind = name.toLowerCase(Locale.ROOT);
        if (place < 0) {
            throw new ShapeException("No " + kind + " is named '" + label + "'" + Spelling.didYouMean(label, labels));
        }
        if (labels.lastIndexOf(label) != place) {
            throw new ShapeException("Several " + kind + "s are named '" + label + "'; give the index of one.");
        }
        return place;
    }

    private static boolean isNegative(Object end) {
        return end instanceof Number number && number.doubleValue() < 0;
    }

    private long fromStart(long index) {
        return index < 0 ? index + length : index;
    }

    private int checked(long typed, long position) {
        if (position < 0 || position >= length) {
            throw new ShapeException(name + " " + typed + " is outside " + Scalars.describe(matrix)
                    + "; indices start at 0, and -1 is the last.");
        }
        return (int) position;
    }
}
