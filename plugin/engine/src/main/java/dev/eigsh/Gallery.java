package dev.eigsh;

import dev.eigsh.internal.array.Construction;
import dev.eigsh.internal.array.MagicSquare;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.OptionChecks;
import dev.eigsh.internal.problem.equation.Polynomial;
import dev.eigsh.internal.storage.Block;

/** Named test matrices. */
public final class Gallery {
    private Gallery() {}

    /** The numbers 1 to n², with equal sums along every row, column and diagonal. There is none of order 2. */
    public static Matrix magic(int n) {
        if (n == 2) {
            throw new InvalidOptionException("There is no magic square of order 2; take 1, or 3 and above.");
        }
        return Matrix.generate(n, n, (i, j) -> MagicSquare.entry(n, i, j));
    }

    /** Wilkinson's symmetric tridiagonal W⁺, whose largest eigenvalues come in extremely close pairs. */
    public static Matrix wilkinson(int n) {
        return Matrix.generate(n, n, (i, j) -> i == j ? Math.abs(i - (n - 1) / 2.0) : Math.abs(i - j) == 1 ? 1 : 0);
    }

    /** 1 / (i + j + 1): positive definite, and nearly singular. */
    public static Matrix hilbert(int n) {
        return Matrix.generate(n, n, (i, j) -> 1.0 / (i + j + 1));
    }

    /** Frank's Hessenberg matrix, with determinant 1 and small eigenvalues that are very ill-conditioned. */
    public static Matrix frank(int n) {
        return Matrix.generate(n, n, (i, j) -> i > j + 1 ? 0 : n - Math.max(i, j));
    }

    /** Grcar's Toeplitz matrix, far from normal: -1 below the diagonal, and 1 on it and on so many above. */
    public static Matrix grcar(int n, int superdiagonals) {
        OptionChecks.atLeast("The number of superdiagonals", superdiagonals, 0);
        return Matrix.generate(n, n, (i, j) -> i == j + 1 ? -1 : j >= i && j - i <= superdiagonals ? 1 : 0);
    }

    /** Clement's tridiagonal, with a zero diagonal and the eigenvalues ±(n - 1), ±(n - 3), and so on. */
    public static Matrix clement(int n) {
        return Matrix.generate(n, n, (i, j) -> j == i + 1 ? j : i == j + 1 ? n - i : 0);
    }

    /** A Jordan block: one eigenvalue, with a single eigenvector. */
    public static Matrix jordan(int n, double value) {
        return Matrix.generate(n, n, (i, j) -> i == j ? value : j == i + 1 ? 1 : 0);
    }

    /** The cyclic shift, whose eigenvalues are the roots of unity and on which the usual shifts stall. */
    public static Matrix cyclic(int n) {
        return Matrix.generate(n, n, (i, j) -> i == (j + 1) % n ? 1 : 0);
    }

    /** The second difference matrix (-1, 2, -1), with the eigenvalues 2 - 2 cos(kπ / (n + 1)). */
    public static Matrix laplacian(int n) {
        return Matrix.generate(n, n, (i, j) -> i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0);
    }

    /** The Hessenberg matrix whose eigenvalues are the roots of this polynomial, given highest power first. */
    public static Matrix companion(Matrix coefficients) {
        Block column = Operand.column("companion", coefficients.frozen()).block;
        if (column.rows == 0 || column.isZero(0, 0)) {
            throw new InvalidOptionException(
                    "companion needs a leading coefficient that is not zero; drop leading zeros.");
        }
        return Matrix.owning(Polynomial.companion(column));
    }

    /** The matrix with constant diagonals that has this first column, and this first row after its first entry. */
    public static Matrix toeplitz(Matrix firstColumn, Matrix firstRow) {
        Block down = Shapes.asColumn("toeplitz", firstColumn.frozen());
        Block across = Shapes.asColumn("toeplitz", firstRow.frozen());
        return Matrix.owning(Construction.toeplitz(down, across));
    }

    /**
     * A random normal matrix with these eigenvalues. It is symmetric if they are real, and real if each complex one has
     * its conjugate among them.
     */
    public static Matrix spectrum(Matrix values, long seed) {
        Block column = Operand.column("spectrum", values.frozen()).block.realIfPossible();
        Matrix q = Matrix.randn(column.rows, column.rows, seed).qr().q();
        Matrix a = q.times(Matrix.owning(Construction.withEigenvalues(column))).times(q.transpose());
        return column.isComplex() ? a : a.times(0.5).plus(a.transpose().times(0.5));
    }
}
