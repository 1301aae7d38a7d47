package dev.eigsh.internal.array;

/** The entries of a magic square of any order but 2. */
public final class MagicSquare {
    private MagicSquare() {}

    public static double entry(int n, int i, int j) {
        return n % 2 == 1 ? odd(n, i, j) : n % 4 == 0 ? doublyEven(n, i, j) : singlyEven(n, i, j);
    }

    /** De la Loubère's staircase, in closed form. */
    private static double odd(int n, int i, int j) {
        return (double) n * ((i + j + 1 + n / 2) % n) + (i + 2 * j + 1) % n + 1;
    }

    /** Counts forward, but backward on the diagonals of each 4×4 tile. */
    private static double doublyEven(int n, int i, int j) {
        double forward = (double) i * n + j + 1;
        return (i + 1) % 4 / 2 == (j + 1) % 4 / 2 ? (double) n * n + 1 - forward : forward;
    }

    /** Strachey's method: four odd squares, with some columns exchanged between the upper and the lower two. */
    private static double singlyEven(int n, int i, int j) {
        int half = n / 2;
        int k = half / 2;
        boolean exchanged = j > n - k || (i % half == k ? j >= 1 && j <= k : j < k);
        boolean lower = (i >= half) != exchanged;
        int quadrant = j < half ? (lower ? 3 : 0) : (lower ? 1 : 2);
        return odd(half, i % half, j % half) + (double) quadrant * half * half;
    }
}
