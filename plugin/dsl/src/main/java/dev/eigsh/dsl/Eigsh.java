package dev.eigsh.dsl;

import dev.eigsh.Complex;
import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import dev.eigsh.PlaneRotation;
import dev.eigsh.Reflection;
import dev.eigsh.array.Assembly;
import dev.eigsh.dsl.internal.building.AssemblyFunctions;
import dev.eigsh.dsl.internal.building.BuildingFunctions;
import dev.eigsh.dsl.internal.entrywise.Elementary;
import dev.eigsh.dsl.internal.file.FileFunctions;
import dev.eigsh.dsl.internal.function.EquationFunctions;
import dev.eigsh.dsl.internal.picture.ChartFunctions;
import dev.eigsh.dsl.internal.sparse.SparseFunctions;
import dev.eigsh.dsl.internal.textbook.TextbookFunctions;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import dev.eigsh.dsl.internal.value.SparseMatrices;
import dev.eigsh.dsl.internal.warning.WarningFunctions;
import dev.eigsh.dsl.spi.GivesWay;
import dev.eigsh.dsl.spi.UserPaths;
import dev.eigsh.io.MatrixFiles;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.SparseMatrix;
import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.SimpleType;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the matrix language, for {@code import static dev.eigsh.dsl.Eigsh.*}. The operators and methods need
 * no import. A function that release 1.0.0 did not have gives way to anything of that name in the calling program.
 */
public final class Eigsh {
    /** The ratio of a circle's circumference to its diameter. */
    @GivesWay
    public static final double PI = Math.PI;

    private Eigsh() {}

    /** The matrix with these rows: lists, arrays or vectors in a list or an array, or text like {@code '1 2; 3 4'}. */
    public static Matrix matrix(Object rows) {
        return Matrices.fromRows(rows);
    }

    /** The matrix whose entries, real or complex, a closure computes from their row and column. */
    public static Matrix matrix(
            int rows,
            int cols,
            @ClosureParams(
                            value = SimpleType.class,
                            options = {"int", "int"})
                    Closure<?> entry) {
        return Matrices.generate(rows, cols, (row, col) -> entry.call(row, col));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix matrix(
            Number rows,
            Number cols,
            @ClosureParams(
                            value = SimpleType.class,
                            options = {"int", "int"})
                    Closure<?> entry) {
        return matrix(Scalars.size(rows), Scalars.size(cols), entry);
    }

    /** The column with the entries of a list, a range, an array or another vector. */
    public static Matrix vector(Object entries) {
        return Matrices.column(entries);
    }

    /** The number re + im·i. */
    public static Complex complex(Number re, Number im) {
        return new Complex(re.doubleValue(), im.doubleValue());
    }

    /** The matrix with these real and imaginary parts, each a matrix or a list. */
    public static Matrix complex(Object re, Object im) {
        return Matrix.of(Matrices.operand(re), Matrices.operand(im));
    }

    /** The square matrix with these entries, a list or a vector, on its diagonal. */
    public static Matrix diag(Object entries) {
        return Matrix.diagonal(vector(entries));
    }

    /** The square matrix with these entries on the k-th diagonal above the main one, or for negative k below it. */
    @GivesWay
    public static Matrix diag(Object entries, Number k) {
        return Assembly.diagonal(vector(entries), Scalars.integer("The number of a diagonal", k));
    }

    /** A column of so many evenly spaced numbers, with both ends. */
    @GivesWay
    public static Matrix linspace(Object first, Object last, Number count) {
        return AssemblyFunctions.linspace(first, last, count);
    }

    /** The matrix with these rows of blocks, as in {@code block([[A, B], [0, D]])}, where 0 is a zero block of the size that fits. */
    @GivesWay
    public static Matrix block(List<?> rows) {
        return AssemblyFunctions.block(rows);
    }

    /** The operands side by side, given one by one or as one list. */
    @GivesWay
    public static Matrix hstack(Object... operands) {
        return AssemblyFunctions.hstack(operands);
    }

    /** The operands one above another, given one by one or as one list. */
    @GivesWay
    public static Matrix vstack(Object... operands) {
        return AssemblyFunctions.vstack(operands);
    }

    /** The operands along the diagonal, given one by one or as one list. */
    @GivesWay
    public static Matrix blockDiag(Object... operands) {
        return AssemblyFunctions.blockDiag(operands);
    }

    /** The Kronecker product of the operands, given one by one or as one list. */
    @GivesWay
    public static Matrix kron(Object... operands) {
        return AssemblyFunctions.kron(operands);
    }

    /** The nonzero entries of a matrix or of a list of rows. */
    @GivesWay
    public static SparseMatrix sparse(Object matrix) {
        return SparseMatrices.operand(matrix);
    }

    /** The sparse matrix with these values at these rows and columns, each a list, an array or a vector. */
    @GivesWay
    public static SparseMatrix sparse(Object rows, Object cols, Object values) {
        return sparse(Map.of(), rows, cols, values);
    }

    /** The same with the option {@code shape}. */
    @GivesWay
    public static SparseMatrix sparse(Map<String, ?> options, Object rows, Object cols, Object values) {
        return SparseFunctions.sparse(options, rows, cols, values);
    }

    /** The sparse identity of order n. */
    @GivesWay
    public static SparseMatrix speye(Number n) {
        return SparseMatrix.identity(Scalars.size(n));
    }

    /** The sparse matrix of order n with these diagonals, each a number or a vector, at these offsets. */
    @GivesWay
    public static SparseMatrix spdiags(Object diagonals, Object offsets, Number n) {
        return SparseFunctions.spdiags(diagonals, offsets, n);
    }

    /** The square operator whose product with a vector the closure gives. */
    @GivesWay
    public static LinearOperator operator(
            Number n, @ClosureParams(value = SimpleType.class, options = "dev.eigsh.Matrix") Closure<?> times) {
        return operator(Map.of(), n, n, times);
    }

    /** The same with the options {@code symmetric} and {@code adjoint}. */
    @GivesWay
    public static LinearOperator operator(
            Map<String, ?> options,
            Number n,
            @ClosureParams(value = SimpleType.class, options = "dev.eigsh.Matrix") Closure<?> times) {
        return operator(options, n, n, times);
    }

    /** The same for any shape. */
    @GivesWay
    public static LinearOperator operator(
            Map<String, ?> options,
            Number rows,
            Number cols,
            @ClosureParams(value = SimpleType.class, options = "dev.eigsh.Matrix") Closure<?> times) {
        return SparseFunctions.operator(options, rows, cols, times);
    }

    /** The identity of order n. */
    public static Matrix eye(int n) {
        return Matrix.identity(n);
    }

    /** Ones on the diagonal, and zeros elsewhere. */
    public static Matrix eye(int rows, int cols) {
        return Matrix.generate(rows, cols, (row, col) -> row == col ? 1 : 0);
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix eye(Number n) {
        return eye(Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix eye(Number rows, Number cols) {
        return eye(Scalars.size(rows), Scalars.size(cols));
    }

    /** A square matrix of zeros. */
    public static Matrix zeros(int n) {
        return zeros(n, n);
    }

    /** A matrix of zeros. */
    public static Matrix zeros(int rows, int cols) {
        return Matrix.zeros(rows, cols);
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix zeros(Number n) {
        return zeros(Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix zeros(Number rows, Number cols) {
        return zeros(Scalars.size(rows), Scalars.size(cols));
    }

    /** The same for a list of the two sizes, as in {@code zeros(A.shape)}. */
    public static Matrix zeros(List<? extends Number> shape) {
        return AssemblyFunctions.ofShape(shape, Matrix::zeros);
    }

    /** A square matrix of ones. */
    public static Matrix ones(int n) {
        return ones(n, n);
    }

    /** A matrix of ones. */
    public static Matrix ones(int rows, int cols) {
        return Matrix.ones(rows, cols);
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix ones(Number n) {
        return ones(Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix ones(Number rows, Number cols) {
        return ones(Scalars.size(rows), Scalars.size(cols));
    }

    /** The same for a list of the two sizes, as in {@code ones(A.shape)}. */
    public static Matrix ones(List<? extends Number> shape) {
        return AssemblyFunctions.ofShape(shape, Matrix::ones);
    }

    /** A square matrix with entries uniform in [0, 1). */
    public static Matrix rand(int n) {
        return rand(n, n);
    }

    /** A matrix with entries uniform in [0, 1). */
    public static Matrix rand(int rows, int cols) {
        return rand(Map.of(), rows, cols);
    }

    /** A square matrix with entries uniform in [0, 1), which the option {@code seed} makes repeatable. */
    public static Matrix rand(Map<String, ?> options, int n) {
        return rand(options, n, n);
    }

    /** A matrix with entries uniform in [0, 1), which the option {@code seed} makes repeatable. */
    public static Matrix rand(Map<String, ?> options, int rows, int cols) {
        return BuildingFunctions.rand(options, rows, cols);
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix rand(Number n) {
        return rand(Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix rand(Number rows, Number cols) {
        return rand(Scalars.size(rows), Scalars.size(cols));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix rand(Map<String, ?> options, Number n) {
        return rand(options, Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix rand(Map<String, ?> options, Number rows, Number cols) {
        return rand(options, Scalars.size(rows), Scalars.size(cols));
    }

    /** A square matrix with standard normal entries. */
    public static Matrix randn(int n) {
        return randn(n, n);
    }

    /** A matrix with standard normal entries. */
    public static Matrix randn(int rows, int cols) {
        return randn(Map.of(), rows, cols);
    }

    /** A square matrix with standard normal entries, which the option {@code seed} makes repeatable. */
    public static Matrix randn(Map<String, ?> options, int n) {
        return randn(options, n, n);
    }

    /** A matrix with standard normal entries, which the option {@code seed} makes repeatable. */
    public static Matrix randn(Map<String, ?> options, int rows, int cols) {
        return BuildingFunctions.randn(options, rows, cols);
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix randn(Number n) {
        return randn(Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix randn(Number rows, Number cols) {
        return randn(Scalars.size(rows), Scalars.size(cols));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix randn(Map<String, ?> options, Number n) {
        return randn(options, Scalars.size(n));
    }

    /** The same for sizes of any kind of number, such as {@code n / 2}, which must be whole. */
    public static Matrix randn(Map<String, ?> options, Number rows, Number cols) {
        return randn(options, Scalars.size(rows), Scalars.size(cols));
    }

    /** The names of the test matrices. */
    public static List<String> gallery() {
        return BuildingFunctions.gallery();
    }

    /** A test matrix by name, as in {@code gallery('wilkinson', 21)} or {@code gallery('companion', [1, 0, -2])}. */
    public static Matrix gallery(CharSequence name, Object... arguments) {
        return gallery(Map.of(), name, arguments);
    }

    /** A test matrix by name; the option {@code seed} makes a random one repeatable. */
    public static Matrix gallery(Map<String, ?> options, CharSequence name, Object... arguments) {
        return BuildingFunctions.gallery(options, name, arguments);
    }

    /** {@code (v, beta)}, such that {@code I - beta * v * v.T} takes the vector x to +‖x‖ e₁. */
    public static Reflection householder(Object x) {
        return TextbookFunctions.householder(x);
    }

    /** {@code (c, s, r)}, such that {@code [[c, s], [-s, c]]} takes (a, b) to (r, 0). */
    public static PlaneRotation givens(Object a, Object b) {
        return TextbookFunctions.givens(a, b);
    }

    /** X with {@code A * X + X * B == C}, for matrices or lists. */
    public static Matrix sylvester(Object a, Object b, Object c) {
        return EquationFunctions.sylvester(a, b, c);
    }

    /** X with {@code A * X + X * A.H == C}, for matrices or lists. */
    public static Matrix lyapunov(Object a, Object c) {
        return EquationFunctions.lyapunov(a, c);
    }

    /** The roots of the polynomial with these coefficients, a list or a vector, highest power first. */
    public static Matrix roots(Object coefficients) {
        return EquationFunctions.roots(coefficients);
    }

    /** The same with the option {@code refine}. */
    public static Matrix roots(Map<String, ?> options, Object coefficients) {
        return EquationFunctions.roots(options, coefficients);
    }

    /**
     * The eigenpairs of A₀ + λ A₁ + λ² A₂ + ..., for coefficients given one by one or as one list, lowest power first. A
     * number is a 1×1 matrix, and 0 a zero matrix of the size that fits.
     */
    @GivesWay
    public static Eigen polyeig(Object... coefficients) {
        return EquationFunctions.polyeig(coefficients);
    }

    /** The square root. */
    @GivesWay
    public static double sqrt(double x) {
        return Elementary.SQRT.of(x);
    }

    /** The square root of each entry. */
    @GivesWay
    public static Matrix sqrt(Matrix x) {
        return Elementary.SQRT.of(x);
    }

    /** The square root of any other number, or of each entry of a list. */
    @GivesWay
    public static Object sqrt(Object x) {
        return Elementary.SQRT.of(x);
    }

    /** The exponential. */
    @GivesWay
    public static double exp(double x) {
        return Elementary.EXP.of(x);
    }

    /** The exponential of each entry. */
    @GivesWay
    public static Matrix exp(Matrix x) {
        return Elementary.EXP.of(x);
    }

    /** The exponential of any other number, or of each entry of a list. */
    @GivesWay
    public static Object exp(Object x) {
        return Elementary.EXP.of(x);
    }

    /** The natural logarithm. */
    @GivesWay
    public static double log(double x) {
        return Elementary.LOG.of(x);
    }

    /** The natural logarithm of each entry. */
    @GivesWay
    public static Matrix log(Matrix x) {
        return Elementary.LOG.of(x);
    }

    /** The natural logarithm of any other number, or of each entry of a list. */
    @GivesWay
    public static Object log(Object x) {
        return Elementary.LOG.of(x);
    }

    /** The sine. */
    @GivesWay
    public static double sin(double x) {
        return Elementary.SIN.of(x);
    }

    /** The sine of each entry. */
    @GivesWay
    public static Matrix sin(Matrix x) {
        return Elementary.SIN.of(x);
    }

    /** The sine of any other number, or of each entry of a list. */
    @GivesWay
    public static Object sin(Object x) {
        return Elementary.SIN.of(x);
    }

    /** The cosine. */
    @GivesWay
    public static double cos(double x) {
        return Elementary.COS.of(x);
    }

    /** The cosine of each entry. */
    @GivesWay
    public static Matrix cos(Matrix x) {
        return Elementary.COS.of(x);
    }

    /** The cosine of any other number, or of each entry of a list. */
    @GivesWay
    public static Object cos(Object x) {
        return Elementary.COS.of(x);
    }

    /** The tangent. */
    @GivesWay
    public static double tan(double x) {
        return Elementary.TAN.of(x);
    }

    /** The tangent of each entry. */
    @GivesWay
    public static Matrix tan(Matrix x) {
        return Elementary.TAN.of(x);
    }

    /** The tangent of any other number, or of each entry of a list. */
    @GivesWay
    public static Object tan(Object x) {
        return Elementary.TAN.of(x);
    }

    /** The magnitude. */
    @GivesWay
    public static int abs(int x) {
        return Math.abs(x);
    }

    /** The magnitude. */
    @GivesWay
    public static long abs(long x) {
        return Math.abs(x);
    }

    /** The magnitude. */
    @GivesWay
    public static double abs(double x) {
        return Math.abs(x);
    }

    /** The magnitude of each entry. */
    @GivesWay
    public static Matrix abs(Matrix x) {
        return x.abs();
    }

    /** The magnitude of any other number, or of each entry of a list. */
    @GivesWay
    public static Object abs(Object x) {
        return Elementary.abs(x);
    }

    /** Lines: {@code plot(y)} or {@code plot(x, y)}, where y is a vector, columns or a map; then any files. See {@link dev.eigsh.plot.Picture}. */
    @GivesWay
    public static Object plot(Object... arguments) {
        return ChartFunctions.plot(arguments);
    }

    /** Points: {@code scatter(x, y, groups: names)}; then any files. */
    @GivesWay
    public static Object scatter(Object... arguments) {
        return ChartFunctions.scatter(arguments);
    }

    /** The value of the block, without the warnings that it would give on this thread. */
    @GivesWay
    public static <T extends @Nullable Object> T quietly(Closure<T> block) {
        return WarningFunctions.quietly(block);
    }

    /** The matrix in the file of this name; see {@link MatrixFiles#load}. */
    public static Matrix load(CharSequence file) {
        return load(UserPaths.of(file.toString()));
    }

    /** The matrix in a file. */
    public static Matrix load(File file) {
        return load(file.toPath());
    }

    /** The matrix in a file. */
    public static Matrix load(Path file) {
        return MatrixFiles.load(file);
    }

    /** The matrix in a file, given as a name, a File or a Path, with options such as {@code name} and {@code sheet}. */
    public static Matrix load(Map<String, ?> options, Object file) {
        return FileFunctions.load(options, file);
    }
}
