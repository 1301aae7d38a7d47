package dev.eigsh;

import dev.eigsh.internal.driver.Arithmetic;
import dev.eigsh.internal.driver.Checks;
import dev.eigsh.internal.driver.Polynomial;
import dev.eigsh.internal.kernel.Block;

/** Named test matrices. */
public final class Gallery {
    private Gallery() {}

    /** The numbers 1 to n², with equal sums along every row, column and diagonal. There is none of order 2. */
    public static Matrix magic(int n) {
        if (n == 2) {
            throw new InvalidOptionException("There is no magic square of order 2; take 1, or 3 and above.");
        }
        return Matrix.generate(
                n,
                n,
                (i, j) -> n % 2 == 1
                        ? oddMagic(n, i, j)
                        : n % 4 == 0 ? doublyEvenMagic(n, i, j) : singlyEvenMagic(n, i, j));
    }

    /** De la Loubère's staircase, in closed form. */
    private static double oddMagic(int n, int i, int j) {
        return (double) n * ((i + j + 1 + n / 2) % n) + (i + 2 * j + 1) % n + 1;
    }

    /** Counts forward, but backward on the diagonals of each 4×4 tile. */
    private static double doublyEvenMagic(int n, int i, int j) {
        double forward = (double) i * n + j + 1;
        return (i + 1) % 4 / 2 == (j + 1) % 4 / 2 ? (double) n * n + 1 - forward : forward;
    }

    /** Strachey's method: four odd squares, with some columns exchanged between the upper and the lower two. */
    private static double singlyEvenMagic(int n, int i, int j) {
        int half = n / 2;
        int k = half / 2;
        boolean exchanged = j > n - k || (i % half == k ? j >= 1 && j <= k : j < k);
        boolean lower = (i >= half) != exchanged;
        int quadrant = j < half ? (lower ? 3 : 0) : (lower ? 1 : 2);
        return oddMagic(half, i % half, j % half) + (double) quadrant * half * half;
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
        Block column = Arithmetic.asColumn("companion", coefficients.frozen());
        Checks.finite("companion", column);
        if (column.rows == 0 || column.isZero(0, 0)) {
            throw new InvalidOptionException(
                    "companion needs a leading coefficient that is not zero; drop leading zeros.");
        }
        return Matrix.owning(Polynomial.companion(column));
    }

    /** The matrix with constant diagonals that has this first column, and this first row after its first entry. */
    public static Matrix toeplitz(Matrix firstColumn, Matrix firstRow) {
        Block down = Arithmetic.asColumn("toeplitz", firstColumn.frozen());
        Block across = Arithmetic.asColumn("toeplitz", firstRow.frozen());
        Block toeplitz = Block.zeros(down.rows, across.rows, down.isComplex() || across.isComplex());
        for (int j = 0; j < across.rows; j++) {
            for (int i = 0; i < down.rows; i++) {
                toeplitz.set(i, j, i >= j ? down.entry(i - j, 0) : across.entry(j - i, 0));
            }
        }
        return Matrix.owning(toeplitz);
    }

    /**
     * A random normal matrix with these eigenvalues. It is symmetric if they are real, and real if each complex one has
     * its conjugate among them.
     */
    public static Matrix spectrum(Matrix values, long seed) {
        Block column = Arithmetic.asColumn("spectrum", values.frozen()).realIfPossible();
        Checks.finite("spectrum", column);
        Matrix q = Matrix.randn(column.rows, column.rows, seed).qr().q();
        Matrix a = q.times(Matrix.owning(blockDiagonal(column))).times(q.transpose());
        return column.isComplex() ? a : a.times(0.5).plus(a.transpose().times(0.5));
    }

    private static Block blockDiagonal(Block values) {
        int n = values.rows;
        Block paired = values.copy();
        Block real = Block.zeros(n, n);
        for (int k = 0; k < n; k++) {
            Complex value = paired.entry(k, 0);
            real.set(k, k, value.re());
            if (value.im() != 0) {
                int partner = k + 1;
                while (partner < n && !paired.entry(partner, 0).equals(value.conj())) {
                    partner++;
                }
                if (partner == n) {
                    return Arithmetic.diagonalMatrix(values);
                }
                paired.row(++k).swapWith(paired.row(partner));
                real.set(k, k, value.re());
                real.set(k - 1, k, value.im());
                real.set(k, k - 1, -value.im());
            }
        }
        return real;
    }
}
