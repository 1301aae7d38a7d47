package dev.eigsh.sparse;

import dev.eigsh.Complex;
import dev.eigsh.Display;
import dev.eigsh.Matrix;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.access.Pairing;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Indices;
import dev.eigsh.internal.array.Labelling;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.problem.sparse.SparseSystem;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.Laplacian;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.sparse.SparseJoining;
import dev.eigsh.internal.sparse.Triplets;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix that stores only its nonzero entries, real or complex. Indices start at 0, and negative ones count from
 * the end.
 *
 * <pre>{@code
 * SparseMatrix t = SparseMatrix.diagonals(n, new double[] {-1, 2, -1}, new int[] {-1, 0, 1});
 * PartialEigen lowest = t.eigs(6, EigsOptions.defaults().which(Which.SMALLEST));
 * }</pre>
 */
public final class SparseMatrix implements LinearOperator, Serializable {

    private static final long serialVersionUID = 1L;

    private final transient Compressed entries;
    private final transient Labels labels;

    SparseMatrix(Compressed entries, Labels labels) {
        this.entries = entries.withoutZeros();
        this.labels = labels;
    }

    Compressed entries() {
        return entries;
    }

    /** The matrix with {@code values[k]} at {@code (rowOf[k], colOf[k])}. Values at one position are summed. */
    public static SparseMatrix of(int rows, int cols, int[] rowOf, int[] colOf, double[] values) {
        return new SparseMatrix(Triplets.checked(rows, cols, rowOf, colOf, Block.column(values)), Labels.NONE);
    }

    /** The same with the values in a vector, which may be complex. */
    public static SparseMatrix of(int rows, int cols, int[] rowOf, int[] colOf, Matrix values) {
        Block given = Access.get().block(values);
        Block column = given.rows * given.cols == 0 ? given.like(0, 1) : Shapes.asColumn("sparse", given);
        return new SparseMatrix(Triplets.checked(rows, cols, rowOf, colOf, column), Labels.NONE);
    }

    /** The nonzero entries of a dense matrix, with its labels. */
    public static SparseMatrix of(Matrix dense) {
        return new SparseMatrix(
                Compressed.of(Access.get().block(dense)), new Labels(dense.rowLabels(), dense.colLabels()));
    }

    /** The identity of order n. */
    public static SparseMatrix identity(int n) {
        return new SparseMatrix(Compressed.identity(n), Labels.NONE);
    }

    /** The matrix of order n with each of these numbers all along the diagonal at its offset above the main one. */
    public static SparseMatrix diagonals(int n, double[] constants, int[] offsets) {
        return diagonals(n, Arrays.stream(constants).mapToObj(Matrix::vector).toList(), offsets);
    }

    /** The same with a vector for each diagonal: one as long as that is, or one with a single number for all of it. */
    public static SparseMatrix diagonals(int n, List<Matrix> diagonals, int[] offsets) {
        List<Block> columns = diagonals.stream()
                .map(vector -> Shapes.asColumn("spdiags", Access.get().block(vector)))
                .toList();
        return new SparseMatrix(SparseJoining.diagonals(n, columns, offsets), Labels.NONE);
    }

    /** The matrix with these rows of blocks. Null is a zero block of the size that its neighbours leave it. */
    public static SparseMatrix block(@Nullable SparseMatrix[]... rows) {
        List<List<@Nullable Compressed>> parts = new ArrayList<>();
        List<List<Labelling.@Nullable Part>> outlines = new ArrayList<>();
        for (@Nullable SparseMatrix[] row : rows) {
            parts.add(new ArrayList<>());
            outlines.add(new ArrayList<>());
            for (SparseMatrix part : row) {
                parts.get(parts.size() - 1).add(part == null ? null : part.entries);
                outlines.get(parts.size() - 1).add(part == null ? null : part.part());
            }
        }
        Compressed whole = SparseJoining.grid("block", parts);
        return new SparseMatrix(whole, Labelling.ofGrid("block", outlines, whole.cols, Access.get()::warn));
    }

    /** The parts along the diagonal. */
    public static SparseMatrix blockDiag(SparseMatrix... parts) {
        return new SparseMatrix(
                SparseJoining.diagonal(
                        Stream.of(parts).map(SparseMatrix::entries).toList()),
                Labelling.ofDiagonal(Stream.of(parts).map(SparseMatrix::part).toList()));
    }

    private Labelling.Part part() {
        return new Labelling.Part(labels, rows(), cols());
    }

    /** The Kronecker product: each entry of this matrix times all of the other. */
    public SparseMatrix kron(SparseMatrix other) {
        return new SparseMatrix(SparseJoining.kronecker(entries, other.entries), Labels.NONE);
    }

    @Override
    public int rows() {
        return entries.rows;
    }

    @Override
    public int cols() {
        return entries.cols;
    }

    /** The number of nonzero entries. */
    public int nnz() {
        return entries.count();
    }

    /** The row of each nonzero entry, one row after another. */
    public int[] rowIndices() {
        return entries.rowIndices();
    }

    /** The column of each nonzero entry, in the same order. */
    public int[] colIndices() {
        return entries.index.clone();
    }

    /** The nonzero entries in a column, in the same order. */
    public Matrix values() {
        return Calls.labelled(entries.values, List.of(), List.of());
    }

    /** The same entries with names for the rows and the columns; an empty list gives none. Equality ignores them. */
    public SparseMatrix withLabels(List<String> rowLabels, List<String> colLabels) {
        return new SparseMatrix(entries, Labels.checked(rowLabels, colLabels, rows(), cols()));
    }

    /** The names of the rows, or none. */
    public List<String> rowLabels() {
        return labels.rows();
    }

    /** The names of the columns, or none. */
    public List<String> colLabels() {
        return labels.cols();
    }

    /** Whether entries are stored with an imaginary part. */
    public boolean isComplex() {
        return entries.values.isComplex();
    }

    /** Whether the matrix is symmetric, or Hermitian if complex, to rounding: the test that {@link #eigs} uses. */
    @Override
    public boolean isSymmetric() {
        return SparseArithmetic.hermitian(entries) != null;
    }

    /** An entry of a real matrix. */
    public double get(int row, int col) {
        Shapes.requireReal("get", entries.values, "use getComplex, or real() first");
        return getComplex(row, col).re();
    }

    /** An entry of a real or complex matrix. */
    public Complex getComplex(int row, int col) {
        return entries.entry(Indices.row(entries.outline(), row), Indices.col(entries.outline(), col));
    }

    /** These rows and columns, in this order. */
    public SparseMatrix select(int[] rows, int[] cols) {
        int[] i = Indices.rows(entries.outline(), rows);
        int[] j = Indices.cols(entries.outline(), cols);
        return new SparseMatrix(SparseJoining.select(entries, i, j), labels.select(i, j));
    }

    /** All entries, with the labels. */
    public Matrix dense() {
        return Calls.labelled(entries.dense(), labels.rows(), labels.cols());
    }

    /** The diagonal, as a dense column. */
    public Matrix diag() {
        return diag(0);
    }

    /** The k-th diagonal above the main one, or for negative k below it. */
    public Matrix diag(int k) {
        return Access.get().matrix(entries.diagonal(k));
    }

    /** The sum of all entries. */
    public Complex sum() {
        return Arithmetic.total(entries.values);
    }

    /** For axis 0, a dense row with the sum of each column; for axis 1, a dense column with the sum of each row. */
    public Matrix sum(int axis) {
        return Indices.isDown(axis)
                ? transpose().sum(1).transpose()
                : Calls.labelled(SparseArithmetic.rowSums(entries), labels.rows(), List.of());
    }

    /** The Frobenius norm. */
    public double norm() {
        return Norms.frobenius(entries.values);
    }

    private SparseMatrix with(Matrix values) {
        return new SparseMatrix(entries.with(Access.get().block(values)), labels);
    }

    /** The real parts. */
    public SparseMatrix real() {
        return with(values().real());
    }

    /** The imaginary parts. */
    public SparseMatrix imag() {
        return with(values().imag());
    }

    /** The magnitudes. */
    public SparseMatrix abs() {
        return with(values().abs());
    }

    /** The complex conjugate. */
    public SparseMatrix conj() {
        return with(values().conj());
    }

    /** Aᵀ. */
    public SparseMatrix transpose() {
        return new SparseMatrix(entries.transposed(), labels.transposed());
    }

    /** Aᴴ, the conjugate transpose. */
    public SparseMatrix adjoint() {
        return new SparseMatrix(entries.adjoint(), labels.transposed());
    }

    /** -A. */
    public SparseMatrix negate() {
        return times(-1);
    }

    /** A + B. */
    public SparseMatrix plus(SparseMatrix other) {
        return sum("Addition", 1, other);
    }

    /** A - B. */
    public SparseMatrix minus(SparseMatrix other) {
        return sum("Subtraction", -1, other);
    }

    private SparseMatrix sum(String operation, double sign, SparseMatrix other) {
        Shapes.requireSame(operation, entries.outline(), other.entries.outline());
        Pairing.ofEntries(operation, labels, other.labels);
        return new SparseMatrix(
                SparseArithmetic.sum(entries, Complex.of(sign), other.entries),
                labels.or(other.labels, rows(), cols()));
    }

    /** The product A B, which is sparse. */
    public SparseMatrix times(SparseMatrix other) {
        return new SparseMatrix(
                SparseSystem.product(entries, other.entries).run(), new Labels(labels.rows(), other.labels.cols()));
    }

    /** The product A X, which is dense. */
    @Override
    public Matrix times(Matrix x) {
        return Calls.labelled(
                SparseSystem.product(entries, Access.get().block(x)).run(), labels.rows(), x.colLabels());
    }

    /** Aᴴ X. For many such products, keep {@link #adjoint()}. */
    @Override
    public Matrix adjointTimes(Matrix x) {
        return adjoint().times(x);
    }

    /** Each nonzero entry times a number. */
    public SparseMatrix times(double factor) {
        return with(values().times(factor));
    }

    /** Each nonzero entry times a complex number. */
    public SparseMatrix times(Complex factor) {
        return with(values().times(factor));
    }

    /** Each nonzero entry divided by a number. */
    public SparseMatrix div(double divisor) {
        return with(values().div(divisor));
    }

    /** Each nonzero entry divided by a complex number. */
    public SparseMatrix div(Complex divisor) {
        return with(values().div(divisor));
    }

    /** D - W, for this adjacency matrix W without its diagonal, where D has the sum of each row. */
    public SparseMatrix laplacian() {
        return new SparseMatrix(Laplacian.of(entries), labels);
    }

    /** I - D^(-1/2) W D^(-1/2). A node without neighbours gets a row of zeros, so each component has one value 0. */
    public SparseMatrix normalizedLaplacian() {
        return new SparseMatrix(Laplacian.normalized(entries), labels);
    }

    /**
     * X with A X = B, for a square A, from a sparse factorization. It is a {@link SingularMatrixException} if elimination finds
     * no pivot, and gives a warning if A is singular to working precision.
     */
    public Matrix solve(Matrix b) {
        Pairing.ofEquations(labels.rows(), b.rowLabels());
        return Calls.labelled(SparseSystem.solve(entries, Access.get().block(b)).run(), labels.cols(), b.colLabels());
    }

    /** The k values of largest magnitude with A x = λ M x. */
    public PartialEigen eigs(SparseMatrix m, int k) {
        return eigs(m, k, EigsOptions.defaults());
    }

    /** The k values with A x = λ M x that the options choose. M may be singular; infinite values then come last. */
    public PartialEigen eigs(SparseMatrix m, int k, EigsOptions options) {
        return Calls.eigs(this, m, options.forCount(k));
    }

    /** All values with A x = λ M x in the interval that {@link EigsOptions#between} gives, ascending. */
    public PartialEigen eigs(SparseMatrix m, EigsOptions options) {
        return Calls.eigs(this, m, options.forInterval());
    }

    /** Whether the other is a sparse matrix of the same shape with exactly the same entries. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix matrix
                && entries.hasPositionsOf(matrix.entries)
                && Arithmetic.areEqual(entries.values, matrix.entries.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(entries.index) + values().hashCode();
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }

    private Object writeReplace() {
        return new StoredSparse(StoredSparse.Kind.SPARSE_MATRIX, entries, labels);
    }

    static SparseMatrix read(StoredFields.Reader in) throws IOException {
        Compressed entries = in.sparse();
        return new SparseMatrix(entries, in.labels(entries.rows, entries.cols));
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredFields.bypassed();
    }
}
