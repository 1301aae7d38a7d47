package dev.eigsh.internal.schur;

import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.storage.Block;

/** Solves A X ± X B = C for real blocks of order 1 or 2, as one linear system, with complete pivoting. */
public final class SmallSylvester {

    /** At most four unknowns, and the right-hand side. */
    private static final int WIDTH = 5;

    /** Row after row, each with its right-hand side last. */
    private final double[] system = new double[4 * WIDTH];

    private final int[] pivotColumns = new int[4];
    private final double[] solution = new double[4];

    /** Overwrites C with X. A pivot below the rounding level is raised to it. */
    public void solve(Block a, double sign, Block b, Block c) {
        int n = a.rows * b.rows;
        double floor = Math.max(Precision.EPS * assemble(a, sign, b, c), Precision.TINY);
        int used = 0;
        for (int step = 0; step < n; step++) {
            int column = pivot(step, n, used);
            used |= 1 << column;
            pivotColumns[step] = column;
            int head = step * WIDTH;
            if (Math.abs(system[head + column]) < floor) {
                system[head + column] = floor;
            }
            for (int row = head + WIDTH; row < n * WIDTH; row += WIDTH) {
                double factor = system[row + column] / system[head + column];
                for (int j = 0; j < WIDTH; j++) {
                    system[row + j] -= factor * system[head + j];
                }
            }
        }
        for (int step = n - 1; step >= 0; step--) {
            double rest = system[step * WIDTH + 4];
            for (int later = step + 1; later < n; later++) {
                rest -= system[step * WIDTH + pivotColumns[later]] * solution[later];
            }
            int unknown = pivotColumns[step];
            solution[step] = rest / system[step * WIDTH + unknown];
            c.set(unknown % a.rows, unknown / a.rows, solution[step]);
        }
    }

    /** Returns the largest coefficient. */
    private double assemble(Block a, double sign, Block b, Block c) {
        double largest = 0;
        for (int j = 0, row = 0; j < b.rows; j++) {
            for (int i = 0; i < a.rows; i++, row += WIDTH) {
                for (int q = 0, column = 0; q < b.rows; q++) {
                    for (int p = 0; p < a.rows; p++, column++) {
                        double entry = (q == j ? a.get(i, p) : 0) + (p == i ? sign * b.get(q, j) : 0);
                        system[row + column] = entry;
                        largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
                    }
                }
                system[row + 4] = c.get(i, j);
            }
        }
        return largest;
    }

    /** Brings the row with the largest remaining coefficient up, and returns that coefficient's column. */
    private int pivot(int step, int n, int used) {
        int bestRow = step;
        int bestColumn = Integer.numberOfTrailingZeros(~used);
        double best = 0;
        for (int row = step; row < n; row++) {
            for (int column = 0; column < n; column++) {
                double size = Math.abs(system[row * WIDTH + column]);
                if ((used & 1 << column) == 0 && size > best) {
                    best = size;
                    bestRow = row;
                    bestColumn = column;
                }
            }
        }
        for (int j = 0; j < WIDTH; j++) {
            double kept = system[step * WIDTH + j];
            system[step * WIDTH + j] = system[bestRow * WIDTH + j];
            system[bestRow * WIDTH + j] = kept;
        }
        return bestColumn;
    }
}
