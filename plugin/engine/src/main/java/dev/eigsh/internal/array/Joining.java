package dev.eigsh.internal.array;

import dev.eigsh.ShapeException;
import dev.eigsh.TooLargeException;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one block of several, and gives a block another shape. */
public final class Joining {
    private static final int UNKNOWN = -1;

    private Joining() {}

    /** Rows of blocks, in which null is a zero block of the size that the others leave it. */
    public static Block grid(String name, List<List<@Nullable Block>> rows) {
        Block whole = place(name, rows, (r, c, top, left) -> {});
        Block filled = Block.zeros(whole.rows, whole.cols, field(rows.stream().flatMap(List::stream)));
        place(name, rows, (r, c, top, left) -> {
            Block part = Objects.requireNonNull(rows.get(r).get(c));
            filled.sub(top, left, part.rows, part.cols).copyFrom(part);
        });
        return filled;
    }

    /** Hears where block c of row r has its corner. */
    public interface Placement {
        void at(int r, int c, int top, int left);
    }

    /** Finds the places of a grid's blocks from their shapes alone, and returns the outline of the whole. */
    public static Block place(String name, List<List<@Nullable Block>> rows, Placement placement) {
        int[][] widths = new int[rows.size()][];
        long height = 0;
        long width = UNKNOWN;
        for (int r = 0; r < rows.size(); r++) {
            widths[r] = widths(rows, r);
            height += height(name, rows.get(r));
            if (width == UNKNOWN && Arrays.stream(widths[r]).allMatch(known -> known != UNKNOWN)) {
                width = Arrays.stream(widths[r]).asLongStream().sum();
            }
        }
        for (int r = 0; r < rows.size(); r++) {
            fit(name, r, widths[r], width);
        }
        Block whole = outline(name, height, Math.max(width, 0));
        for (int r = 0, top = 0; r < rows.size(); top += height(name, rows.get(r++))) {
            for (int c = 0, left = 0; c < widths[r].length; left += widths[r][c++]) {
                if (rows.get(r).get(c) != null) {
                    placement.at(r, c, top, left);
                }
            }
        }
        return whole;
    }

    private static int height(String name, List<@Nullable Block> row) {
        Block first = null;
        for (Block part : row) {
            if (first != null && part != null && part.rows != first.rows) {
                throw new ShapeException(
                        name + " needs one height for matrices that stand side by side, but two of them are "
                                + first.shape() + " and " + part.shape() + ".");
            }
            first = first == null ? part : first;
        }
        if (first == null) {
            throw undetermined(name);
        }
        return first.rows;
    }

    /** A zero block is as wide as a block in its place in another row of as many blocks. */
    private static int[] widths(List<List<@Nullable Block>> rows, int r) {
        int[] widths = new int[rows.get(r).size()];
        for (int c = 0; c < widths.length; c++) {
            Block model = rows.get(r).get(c);
            for (int other = 0; model == null && other < rows.size(); other++) {
                model = rows.get(other).size() == widths.length
                        ? rows.get(other).get(c)
                        : null;
            }
            widths[c] = model == null ? UNKNOWN : model.cols;
        }
        return widths;
    }

    /** One zero block without a model takes what is left of the width. */
    private static void fit(String name, int r, int[] widths, long width) {
        long known = Arrays.stream(widths)
                .filter(each -> each != UNKNOWN)
                .asLongStream()
                .sum();
        long open = Arrays.stream(widths).filter(each -> each == UNKNOWN).count();
        if (width == UNKNOWN || open > 1) {
            throw undetermined(name);
        }
        if (known > width || (open == 0 && known < width)) {
            throw new ShapeException(name + " needs one width for what it puts one above another, but row " + r
                    + " of the blocks has " + known + " columns where an earlier one has " + width + ".");
        }
        Arrays.setAll(widths, c -> widths[c] == UNKNOWN ? (int) (width - known) : widths[c]);
    }

    private static ShapeException undetermined(String name) {
        return new ShapeException(
                name + " cannot tell the size of a zero block from its neighbours; write zeros(m, n) for it.");
    }

    public static Block diagonal(List<Block> parts) {
        Block whole = zeros(
                "blockDiag",
                parts.stream().mapToLong(part -> part.rows).sum(),
                parts.stream().mapToLong(part -> part.cols).sum(),
                field(parts.stream()));
        int top = 0;
        int left = 0;
        for (Block part : parts) {
            whole.sub(top, left, part.rows, part.cols).copyFrom(part);
            top += part.rows;
            left += part.cols;
        }
        return whole;
    }

    /** The square matrix with this column k places above its diagonal. */
    public static Block band(Block column, int k) {
        long order = column.rows + Math.abs((long) k);
        Block whole = zeros("diag", order, order, column.field());
        whole.sub(Math.max(0, -k), Math.max(0, k), column.rows, column.rows)
                .diagonal()
                .copyFrom(column.transposed());
        return whole;
    }

    public static Block kronecker(Block a, Block b) {
        Block product = zeros("kron", (long) a.rows * b.rows, (long) a.cols * b.cols, Field.of(a, b));
        addKronecker(product.real(), 1, a.real(), b.real());
        if (b.isComplex()) {
            addKronecker(product.imag(), 1, a.real(), b.imag());
        }
        if (a.isComplex()) {
            addKronecker(product.imag(), 1, a.imag(), b.real());
        }
        if (a.isComplex() && b.isComplex()) {
            addKronecker(product.real(), -1, a.imag(), b.imag());
        }
        return product;
    }

    private static void addKronecker(Block product, double sign, Block a, Block b) {
        for (int j = 0; j < product.cols; j++) {
            int from = b.at(0, j % b.cols);
            int factors = a.at(0, j / b.cols);
            for (int i = 0, to = product.at(0, j); i < a.rows; i++, to += b.rows) {
                double factor = sign * a.re[factors + i];
                for (int k = 0; k < b.rows; k++) {
                    product.re[to + k] += factor * b.re[from + k];
                }
            }
        }
    }

    /** The same entries, read and written column by column. One of the sizes may be -1, for whatever fits. */
    public static Block reshaped(Block a, int rows, int cols) {
        long count = (long) a.rows * a.cols;
        long height = rows == UNKNOWN && cols > 0 ? count / cols : rows;
        long width = cols == UNKNOWN && rows > 0 ? count / rows : cols;
        if (height < 0 || width < 0 || height * width != count) {
            throw new ShapeException(
                    "reshape cannot make " + rows + "x" + cols + " of the " + count + " entries of this " + a.shape()
                            + " matrix; the sizes must multiply to that, and one of them may be -1.");
        }
        Block result = zeros("reshape", height, width, a.field());
        Block source = inLongRuns(a);
        Block target = inLongRuns(result);
        for (long done = 0; done < count; ) {
            int from = (int) (done % source.rows);
            int to = (int) (done % target.rows);
            int length = Math.min(source.rows - from, target.rows - to);
            target.sub(to, (int) (done / target.rows), length, 1)
                    .copyFrom(source.sub(from, (int) (done / source.rows), length, 1));
            done += length;
        }
        return result;
    }

    /** As one column, if there is no gap between its columns. */
    private static Block inLongRuns(Block a) {
        int count = a.rows * a.cols;
        return a.stride == a.rows ? new Block(a.re, a.isComplex() ? a.im() : null, a.offset, count, 1, count) : a;
    }

    /** A copy that keeps only the diagonals from {@code lowest} to {@code highest}, counted upward from the main one. */
    public static Block diagonals(Block a, long lowest, long highest) {
        Block kept = a.like(a.rows, a.cols);
        for (int j = 0; j < a.cols; j++) {
            int from = (int) Math.max(0, Math.min(a.rows, j - highest));
            int to = (int) Math.max(from, Math.min(a.rows, j - lowest + 1));
            kept.col(j).rows(from, to).copyFrom(a.col(j).rows(from, to));
        }
        return kept;
    }

    private static Field field(Stream<? extends @Nullable Block> parts) {
        return parts.anyMatch(part -> part != null && part.isComplex()) ? Field.COMPLEX : Field.REAL;
    }

    private static Block zeros(String name, long rows, long cols, Field field) {
        Block shape = outline(name, rows, cols);
        return Block.zeros(shape.rows, shape.cols, field);
    }

    /** The shape of a result, if a matrix can have it. */
    public static Block outline(String name, long rows, long cols) {
        if (Math.max(rows, cols) > Integer.MAX_VALUE) {
            throw new TooLargeException(name + " would give a " + rows + "x" + cols
                    + " matrix, which no heap can hold; use smaller operands.");
        }
        return Block.outline((int) rows, (int) cols);
    }
}
