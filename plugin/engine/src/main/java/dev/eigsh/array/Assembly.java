package dev.eigsh.array;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.ShapeException;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.array.Joining;
import dev.eigsh.internal.array.Labelling;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a matrix from others. The result is complex if a part is, and its rows and columns keep the labels of the parts.
 *
 * <pre>{@code Matrix h = Assembly.block(new Matrix[][] {{a, b}, {null, d}});}</pre>
 */
public final class Assembly {
    private Assembly() {}

    /** The matrix with these rows of blocks. Null is a zero block of the size that its neighbours leave it. */
    public static Matrix block(@Nullable Matrix[]... rows) {
        return grid(
                "block", Stream.of(rows).map(Arrays::<@Nullable Matrix>asList).toList());
    }

    /** The parts side by side. One that is 0×0 is passed over. */
    public static Matrix hstack(Matrix... parts) {
        List<@Nullable Matrix> row = new ArrayList<>(stacked(parts));
        return grid("hstack", row.isEmpty() ? List.of() : List.of(row));
    }

    /** The parts one above another. One that is 0×0 is passed over. */
    public static Matrix vstack(Matrix... parts) {
        return grid(
                "vstack",
                stacked(parts).stream()
                        .map(Collections::<@Nullable Matrix>singletonList)
                        .toList());
    }

    /** The parts along the diagonal, with zeros elsewhere. */
    public static Matrix blockDiag(Matrix... parts) {
        return labelled(
                Joining.diagonal(Stream.of(parts).map(Access.get()::block).toList()),
                Labelling.ofDiagonal(Stream.of(parts).map(Assembly::outline).toList()));
    }

    /** The Kronecker product: each entry of the first factor times all of the rest. That of no factor is the 1×1 matrix 1. */
    public static Matrix kron(Matrix... factors) {
        Block product = Block.identity(1, 1, Field.REAL);
        // From the right, so that the long columns are the ones that are copied.
        for (int k = factors.length - 1; k >= 0; k--) {
            product = Joining.kronecker(Access.get().block(factors[k]), product);
        }
        return Access.get().matrix(product);
    }

    /** The square matrix with this vector on the k-th diagonal above the main one, or for negative k below it. */
    public static Matrix diagonal(Matrix vector, int k) {
        return Access.get()
                .matrix(Joining.band(Shapes.asColumn("diag", Access.get().block(vector)), k));
    }

    /** A column of so many evenly spaced numbers, with both ends exact. One number alone is the first. */
    public static Matrix linspace(double first, double last, int count) {
        if (count < 0) {
            throw new ShapeException("linspace cannot give " + count + " numbers; the count is 0 or more.");
        }
        // Dividing last keeps such points as 0.3 correctly rounded; the halves keep a wide range from overflowing.
        double span = last - first;
        return Matrix.generate(
                count,
                1,
                (i, j) -> i == 0
                        ? first
                        : i == count - 1
                                ? last
                                : Double.isFinite(span * i)
                                        ? first + span * i / (count - 1)
                                        : 2 * (first / 2 + (last / 2 - first / 2) / (count - 1) * i));
    }

    private static List<Matrix> stacked(Matrix[] parts) {
        return Stream.of(parts)
                .filter(part -> part.rows() > 0 || part.cols() > 0)
                .toList();
    }

    private static Matrix grid(String name, List<List<@Nullable Matrix>> rows) {
        List<List<@Nullable Block>> blocks = new ArrayList<>();
        List<List<Labelling.@Nullable Part>> outlines = new ArrayList<>();
        for (List<@Nullable Matrix> row : rows) {
            List<@Nullable Block> parts = new ArrayList<>();
            List<Labelling.@Nullable Part> shapes = new ArrayList<>();
            for (Matrix part : row) {
                parts.add(part == null ? null : Access.get().block(part));
                shapes.add(part == null ? null : outline(part));
            }
            blocks.add(parts);
            outlines.add(shapes);
        }
        Block whole = Joining.grid(name, blocks);
        return labelled(whole, Labelling.ofGrid(name, outlines, whole.cols, Access.get()::warn));
    }

    private static Labelling.Part outline(Matrix part) {
        return new Labelling.Part(new Labels(part.rowLabels(), part.colLabels()), part.rows(), part.cols());
    }

    private static Matrix labelled(Block whole, Labels labels) {
        Matrix matrix = Access.get().matrix(whole);
        return labels.equals(Labels.NONE) ? matrix : matrix.withLabels(labels.rows(), labels.cols());
    }

    /** The same along a line in the complex plane. */
    public static Matrix linspace(Complex first, Complex last, int count) {
        return Matrix.of(linspace(first.re(), last.re(), count), linspace(first.im(), last.im(), count));
    }
}
