package dev.eigsh;

import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Construction;
import dev.eigsh.internal.array.Indices;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.problem.linear.Multiplication;
import dev.eigsh.internal.problem.svd.SingularValues;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.storage.Labels;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A dense matrix of doubles, real or complex. A vector is a matrix with one column.
 *
 * <p>Indices start at 0, and negative ones count from the end. Only the {@code set} methods change a matrix, and never
 * another one or a result. Many threads may use one matrix while none of them sets entries.
 *
 * <pre>{@code
 * Matrix a = Matrix.of(new double[][] {{2, 1}, {1, 3}});
 * Eigen e = a.eig();
 * double largest = e.values().get(-1);
 * }</pre>
 */
public final class Matrix extends Decomposable implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Gives the entry for each position. */
    @FunctionalInterface
    public interface Entries {
        /** The entry at this row and column. */
        double at(int row, int col);
    }

    private transient Block block;

    /** Whether a result or another matrix holds the same block, so that a write has to copy it first. */
    private transient boolean shared;

    private final transient Labels labels;

    private Matrix(Block block, Labels labels) {
        this.labels = labels;
        this.block = block;
    }

    static Matrix owning(Block block) {
        return new Matrix(block, Labels.NONE);
    }

    static Matrix owning(Block block, Labels labels) {
        return new Matrix(block, labels);
    }

    static Matrix sharing(Block block) {
        return sharing(block, Labels.NONE);
    }

    static Matrix sharing(Block block, Labels labels) {
        Matrix matrix = new Matrix(block, labels);
        matrix.shared = true;
        return matrix;
    }

    /** A new matrix of this one's shape, which takes over its labels. */
    private Matrix alike(Block entries) {
        return new Matrix(entries, labels);
    }

    @Override
    Labels labels() {
        return labels;
    }

    @Override
    Block current() {
        return block;
    }

    @Override
    Block frozen() {
        shared = true;
        return block;
    }

    /** A matrix with a copy of these rows. */
    public static Matrix of(double[][] rows) {
        return owning(Construction.fromRows(rows));
    }

    /** The complex matrix with these real and imaginary parts. */
    public static Matrix of(Matrix re, Matrix im) {
        Shapes.requireSame("A complex matrix", re.block, im.block);
        Shapes.requireReal(
                "Each part of a complex matrix", re.isComplex() ? re.block : im.block, "take real() or imag() of it");
        return owning(Construction.complex(re.block.copy(), im.block.copy()));
    }

    /** A matrix with a copy of these entries, which run down one column after another. */
    public static Matrix ofColumnMajor(int rows, int cols, double[] entries) {
        return owning(Construction.fromColumns(rows, cols, entries));
    }

    /** The same for a complex matrix. */
    public static Matrix ofColumnMajor(int rows, int cols, double[] re, double[] im) {
        return owning(Construction.complex(
                Construction.fromColumns(rows, cols, re), Construction.fromColumns(rows, cols, im)));
    }

    /** A column with a copy of these entries. */
    public static Matrix vector(double... entries) {
        return ofColumnMajor(entries.length, 1, entries);
    }

    /** A matrix of zeros, ready to be filled by {@link #set(int, int, double)}. */
    public static Matrix zeros(int rows, int cols) {
        return owning(Construction.zeros(rows, cols));
    }

    /** A matrix of ones. */
    public static Matrix ones(int rows, int cols) {
        return generate(rows, cols, (i, j) -> 1);
    }

    /** The identity of order n. */
    public static Matrix identity(int n) {
        Matrix identity = zeros(n, n);
        identity.block.addToDiagonal(1);
        return identity;
    }

    /** The square matrix with this vector on its diagonal. */
    public static Matrix diagonal(Matrix vector) {
        return owning(Arithmetic.diagonalMatrix(Shapes.asColumn("diag", vector.block)));
    }

    /** A matrix whose entries a function gives, row by row. */
    public static Matrix generate(int rows, int cols, Entries entries) {
        return owning(Construction.generate(rows, cols, entries::at));
    }

    /** Entries uniform in [0, 1). A seed gives the same matrix everywhere. */
    public static Matrix rand(int rows, int cols, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return generate(rows, cols, (i, j) -> Construction.uniform(random));
    }

    /** Standard normal entries. A seed gives the same matrix everywhere. */
    public static Matrix randn(int rows, int cols, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return generate(rows, cols, (i, j) -> Construction.gaussian(random));
    }

    /** The number of rows. */
    public int rows() {
        return block.rows;
    }

    /** The number of columns. */
    public int cols() {
        return block.cols;
    }

    /** The same entries with names for the rows and the columns; an empty list gives none. Equality ignores them. */
    public Matrix withLabels(List<String> rowLabels, List<String> colLabels) {
        return sharing(frozen(), Labels.checked(rowLabels, colLabels, rows(), cols()));
    }

    /** The names of the rows, or none. Whatever keeps the rows apart keeps them: slices, sums, products, eigenvectors. */
    public List<String> rowLabels() {
        return labels.rows();
    }

    /** The names of the columns, or none. */
    public List<String> colLabels() {
        return labels.cols();
    }

    /** Whether entries are stored with an imaginary part, even if all of those are zero. */
    public boolean isComplex() {
        return block.isComplex();
    }

    /** Whether the matrix is symmetric, or Hermitian if complex, to rounding: the test that {@link #eig()} uses. */
    public boolean isSymmetric() {
        return Symmetry.holds(block);
    }

    /** An entry of a real matrix. */
    public double get(int row, int col) {
        Shapes.requireReal("get", block, "use getComplex, or real() first");
        return block.get(Indices.row(block, row), Indices.col(block, col));
    }

    /** An entry of a real vector, which may be a row or a column. */
    public double get(int index) {
        return Indices.isColumn(block) ? get(index, 0) : get(0, index);
    }

    /** An entry of a real or complex matrix. */
    public Complex getComplex(int row, int col) {
        return block.entry(Indices.row(block, row), Indices.col(block, col));
    }

    /** An entry of a real or complex vector. */
    public Complex getComplex(int index) {
        return Indices.isColumn(block) ? getComplex(index, 0) : getComplex(0, index);
    }

    /** Changes an entry. */
    public void set(int row, int col, double value) {
        writable(Field.REAL).set(Indices.row(block, row), Indices.col(block, col), value);
    }

    /** Changes an entry, and makes the matrix complex. */
    public void set(int row, int col, Complex value) {
        int i = Indices.row(block, row);
        int j = Indices.col(block, col);
        writable(Field.COMPLEX).set(i, j, value);
    }

    /** Changes the entries in these rows and columns to those of {@code values}. */
    public void set(int[] rows, int[] cols, Matrix values) {
        int[] i = Indices.rows(block, rows);
        int[] j = Indices.cols(block, cols);
        Block source = values.frozen();
        Indices.requireShape(source, i.length, j.length);
        Indices.scatter(source, writable(source.field()), i, j);
    }

    private Block writable(Field least) {
        if (shared) {
            block = block.copy(least);
            shared = false;
        } else if (least == Field.COMPLEX && !block.isComplex()) {
            block = Construction.withImaginaryPlane(block);
        }
        return block;
    }

    /** A copy of these rows and columns, in this order. */
    public Matrix select(int[] rows, int[] cols) {
        int[] i = Indices.rows(block, rows);
        int[] j = Indices.cols(block, cols);
        return new Matrix(Indices.gather(block, i, j), labels.select(i, j));
    }

    /** A copy of one row. */
    public Matrix row(int row) {
        return select(new int[] {row}, Order.range(0, cols()));
    }

    /** A copy of one column. */
    public Matrix col(int col) {
        return select(Order.range(0, rows()), new int[] {col});
    }

    /** The diagonal, as a column. */
    public Matrix diag() {
        return diag(0);
    }

    /** The k-th diagonal above the main one, or for negative k below it, as a column. */
    public Matrix diag(int k) {
        int top = (int) Math.min(rows(), Math.max(0, -(long) k));
        return owning(block.rows(top, rows())
                .cols(Math.min(cols(), Math.max(0, k)), cols())
                .diagonal()
                .transposed());
    }

    /** An independent copy. Its entries are duplicated only when one of the two is changed. */
    public Matrix copy() {
        return sharing(frozen(), labels);
    }

    /** The rows of a real matrix. */
    public double[][] toArray() {
        Shapes.requireReal("toArray", block, "take real() and imag() of it");
        return Construction.toRows(block);
    }

    /** The entries of a real matrix, one column after another. */
    public double[] toColumnMajor() {
        Shapes.requireReal("toColumnMajor", block, "take real() and imag() of it");
        return block.toArray();
    }

    /** The real parts. */
    public Matrix real() {
        return sharing(frozen().real(), labels);
    }

    /** The imaginary parts, which are zero for a real matrix. */
    public Matrix imag() {
        return isComplex() ? sharing(frozen().imag(), labels) : alike(block.like(rows(), cols()));
    }

    /** The magnitudes. */
    public Matrix abs() {
        return alike(Arithmetic.abs(block));
    }

    /** The complex conjugate. */
    public Matrix conj() {
        Block conjugate = block.copy();
        conjugate.conjugate();
        return alike(conjugate);
    }

    /** Aᵀ. */
    public Matrix transpose() {
        return new Matrix(block.transposed(), labels.transposed());
    }

    /** Aᴴ, the conjugate transpose. */
    public Matrix adjoint() {
        return new Matrix(block.adjoint(), labels.transposed());
    }

    /** -A. */
    public Matrix negate() {
        return times(-1);
    }

    /** The matrix product A B. */
    public Matrix times(Matrix other) {
        Block product = Multiplication.product(block, other.block).run();
        return new Matrix(product, new Labels(labels.rows(), other.labels.cols()));
    }

    /** Each entry times a number. */
    public Matrix times(double factor) {
        return times(Complex.of(factor));
    }

    /** Each entry times a complex number. */
    public Matrix times(Complex factor) {
        return alike(Arithmetic.scaled(block, factor));
    }

    /** Each entry divided by a number. */
    public Matrix div(double divisor) {
        return div(Complex.of(divisor));
    }

    /** Each entry divided by a complex number. */
    public Matrix div(Complex divisor) {
        return alike(Arithmetic.divided(block, divisor));
    }

    /** A to a whole power; a negative one is a power of the inverse. */
    public Matrix pow(int exponent) {
        return new Matrix(Multiplication.power(block, exponent).run(), exponent < 0 ? labels.transposed() : labels);
    }

    /** The inner product of two vectors, with this one conjugated. */
    public Complex dot(Matrix other) {
        return Arithmetic.dot(block, other.block);
    }

    /** The sum of all entries. */
    public Complex sum() {
        return Arithmetic.total(block);
    }

    /** The sum of the diagonal of a square matrix. */
    public Complex trace() {
        Shapes.requireSquare("trace", block);
        return Arithmetic.total(block.diagonal());
    }

    /** The Frobenius norm; of a vector, its length. */
    public double norm() {
        return Norms.frobenius(block);
    }

    /** The chosen norm. */
    public double norm(Norm kind) {
        return switch (kind) {
            case FROBENIUS -> norm();
            case ONE -> Norms.one(block);
            case INFINITY -> Norms.infinity(block);
            case TWO -> SingularValues.largest(block).run();
        };
    }

    /** Whether ‖A - B‖ ≤ tolerance · max(‖A‖, ‖B‖), in the Frobenius norm. */
    public boolean closeTo(Matrix other, double tolerance) {
        return Arithmetic.areClose(block, other.block, tolerance);
    }

    /** Whether shapes and entries are exactly the same, as {@link Complex#equals} judges entries. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arithmetic.areEqual(block, matrix.block);
    }

    /** A hash of the entries, which an assignment changes. */
    @Override
    public int hashCode() {
        return Arrays.hashCode(Arithmetic.scaled(block.real(), Complex.ONE).toArray()) + rows();
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }

    private Object writeReplace() {
        return new Stored(Stored.Kind.MATRIX, block, labels);
    }

    static Matrix read(Block entries, StoredFields.Reader in) throws IOException {
        return sharing(entries, in.labels(entries.rows, entries.cols));
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredFields.bypassed();
    }
}
