package dev.eigsh.io.internal.arrays;

import dev.eigsh.Complex;
import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.Source;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Takes the entries of a file that lists them by position, into a dense matrix or a sparse one, as the caller wants it. */
public abstract class Sink {

    public final int rows;
    public final int cols;
    public final boolean complex;

    private Sink(int rows, int cols, boolean complex) {
        this.rows = rows;
        this.cols = cols;
        this.complex = complex;
    }

    /** An empty matrix of this size, or the {@code error} that says why it does not fit. */
    public static Sink of(
            Source source, long rows, long cols, boolean complex, Function<String, MatrixFileException> error) {
        if (source.wantsSparse() && Math.max(rows, cols) < Integer.MAX_VALUE) {
            return new Listed((int) rows, (int) cols, complex);
        }
        return new Filled(Matrices.zeros(
                rows,
                cols,
                complex,
                problem -> error.apply(
                        source.wantsSparse()
                                ? problem
                                : problem.replaceFirst(
                                        "\\.?$", "; if most entries are zero, load it with sparse: true"))));
    }

    /** Adds to an entry, as sparse storage does where it repeats a position. */
    public abstract void add(int row, int col, double re, double im);

    /** Whether this position is known to hold an entry already. Sparse storage knows that only in {@link #mirror}. */
    public abstract boolean holds(int row, int col);

    /** Gives each entry off the diagonal its image on the other side. False if one has been listed on both sides. */
    public abstract boolean mirror(UnaryOperator<Complex> image);

    public abstract Loaded finish();

    private static final class Filled extends Sink {

        private final Matrix matrix;

        Filled(Matrix matrix) {
            super(matrix.rows(), matrix.cols(), matrix.isComplex());
            this.matrix = matrix;
        }

        @Override
        public void add(int row, int col, double re, double im) {
            Complex earlier = matrix.getComplex(row, col);
            // Adding to zero would lose the sign of a negative zero.
            boolean first = earlier.re() == 0 && earlier.im() == 0;
            Matrices.set(matrix, row, col, first ? re : earlier.re() + re, first ? im : earlier.im() + im);
        }

        @Override
        public boolean holds(int row, int col) {
            Complex entry = matrix.getComplex(row, col);
            return entry.re() != 0 || entry.im() != 0;
        }

        @Override
        public boolean mirror(UnaryOperator<Complex> image) {
            for (int j = 0; j < cols; j++) {
                for (int i = j + 1; i < rows; i++) {
                    boolean lower = holds(i, j);
                    if (lower == holds(j, i)) {
                        if (lower) {
                            return false;
                        }
                        continue;
                    }
                    Complex mirrored = image.apply(lower ? matrix.getComplex(i, j) : matrix.getComplex(j, i));
                    Matrices.set(matrix, lower ? j : i, lower ? i : j, mirrored.re(), mirrored.im());
                }
            }
            return true;
        }

        @Override
        public Loaded finish() {
            return new Loaded.Dense(matrix);
        }
    }

    private static final class Listed extends Sink {

        private final EntryList entries = new EntryList();

        Listed(int rows, int cols, boolean complex) {
            super(rows, cols, complex);
        }

        @Override
        public void add(int row, int col, double re, double im) {
            if (re != 0 || im != 0) {
                entries.add(row, col, re, im);
            }
        }

        @Override
        public boolean holds(int row, int col) {
            return false;
        }

        @Override
        public boolean mirror(UnaryOperator<Complex> image) {
            if (entries.hasMirroredPositions(rows)) {
                return false;
            }
            entries.mirror(image);
            return true;
        }

        @Override
        public Loaded finish() {
            return new Loaded.Sparse(entries.toSparse(rows, cols, complex));
        }
    }
}
