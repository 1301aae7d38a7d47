package dev.eigsh.internal.sparse;

import dev.eigsh.Complex;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.array.Joining;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a sparse matrix of others, of diagonals, or of a part of one. */
public final class SparseJoining {
    private SparseJoining() {}

    /** As {@link Joining#grid}. */
    public static Compressed grid(String name, List<List<@Nullable Compressed>> rows) {
        List<List<@Nullable Block>> outlines = new ArrayList<>();
        long count = 0;
        Field field = Field.REAL;
        for (List<@Nullable Compressed> row : rows) {
            List<@Nullable Block> shapes = new ArrayList<>();
            for (Compressed part : row) {
                shapes.add(part == null ? null : part.outline());
                if (part != null) {
                    count += part.count();
                    field = part.values.isComplex() ? Field.COMPLEX : field;
                }
            }
            outlines.add(shapes);
        }
        Block whole = Joining.place(name, outlines, (r, c, top, left) -> {});
        Triplets entries = new Triplets(whole.rows, whole.cols, count, field);
        Joining.place(
                name,
                outlines,
                (r, c, top, left) -> entries.add(
                        top, left, Objects.requireNonNull(rows.get(r).get(c))));
        return entries.compressed();
    }

    public static Compressed diagonal(List<Compressed> parts) {
        Block whole = Joining.outline(
                "blockDiag",
                parts.stream().mapToLong(part -> part.rows).sum(),
                parts.stream().mapToLong(part -> part.cols).sum());
        Field field = parts.stream().anyMatch(part -> part.values.isComplex()) ? Field.COMPLEX : Field.REAL;
        Triplets entries = new Triplets(
                whole.rows,
                whole.cols,
                parts.stream().mapToLong(Compressed::count).sum(),
                field);
        int top = 0;
        int left = 0;
        for (Compressed part : parts) {
            entries.add(top, left, part);
            top += part.rows;
            left += part.cols;
        }
        return entries.compressed();
    }

    public static Compressed kronecker(Compressed a, Compressed b) {
        Block whole = Joining.outline("kron", (long) a.rows * b.rows, (long) a.cols * b.cols);
        Field field = Field.of(a.values, b.values);
        Compressed c = Compressed.allocate(whole.rows, whole.cols, (long) a.count() * b.count(), field);
        for (int i = 0, k = 0; i < c.rows; i++) {
            for (int p = a.start[i / b.rows]; p < a.start[i / b.rows + 1]; p++) {
                for (int q = b.start[i % b.rows]; q < b.start[i % b.rows + 1]; q++) {
                    Complex entry = field == Field.REAL
                            ? Complex.of(a.values.re[p] * b.values.re[q])
                            : a.values.entry(p, 0).times(b.values.entry(q, 0));
                    c.put(k++, a.index[p] * b.cols + b.index[q], entry.re(), entry.im());
                }
            }
            c.start[i + 1] = k;
        }
        return c;
    }

    /** Each diagonal is a column as long as its place is, or one number for all of it. */
    public static Compressed diagonals(int n, List<Block> diagonals, int[] offsets) {
        if (diagonals.size() != offsets.length) {
            throw new ShapeException("spdiags needs one offset for each diagonal, but there are " + diagonals.size()
                    + " diagonals and " + offsets.length + " offsets.");
        }
        Field field = diagonals.stream().anyMatch(Block::isComplex) ? Field.COMPLEX : Field.REAL;
        Triplets entries = new Triplets(n, n, (long) Math.max(0, n) * offsets.length, field);
        for (int d = 0; d < offsets.length; d++) {
            Block diagonal = diagonals.get(d);
            int length = (int) Math.max(0, n - Math.abs((long) offsets[d]));
            if (diagonal.rows != 1 && diagonal.rows != length) {
                throw new ShapeException("Diagonal " + offsets[d] + " of a " + n + "x" + n + " matrix has " + length
                        + " entries, but " + diagonal.rows + " were given; give that many, or one number for all.");
            }
            for (int i = 0; i < length; i++) {
                int from = diagonal.rows == 1 ? 0 : i;
                entries.add(
                        i + Math.max(0, -offsets[d]),
                        i + Math.max(0, offsets[d]),
                        diagonal.get(from, 0),
                        diagonal.getIm(from, 0));
            }
        }
        return entries.compressed();
    }

    /** These rows and columns, in this order. */
    public static Compressed select(Compressed a, int[] rows, int[] cols) {
        return selectRows(selectRows(a, rows).transposed(), cols).transposed();
    }

    public static Compressed selectRows(Compressed a, int[] rows) {
        long count =
                Arrays.stream(rows).mapToLong(i -> a.start[i + 1] - a.start[i]).sum();
        Compressed part = Compressed.allocate(rows.length, a.cols, count, a.field());
        for (int i = 0, kept = 0; i < rows.length; i++) {
            for (int k = a.start[rows[i]]; k < a.start[rows[i] + 1]; k++) {
                part.put(kept++, a.index[k], a.values.re[k], a.values.getIm(k, 0));
            }
            part.start[i + 1] = kept;
        }
        return part;
    }
}
