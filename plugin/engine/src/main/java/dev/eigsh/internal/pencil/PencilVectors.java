package dev.eigsh.internal.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.runtime.Strips;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;

/**
 * The eigenvectors of a triangular pencil whose entries are of size 1 at most, by back substitution in (β S - α T) x = 0. Panels
 * of vectors are independent tasks, and within one, all but the diagonal blocks of the substitution is matrix multiplication.
 */
public final class PencilVectors {
    /** Its square, summed over any length, is still a double. */
    private static final double LARGEST = 0x1p400;
    /** Pivots up to this multiple of the noise may be those of one eigenvalue. */
    private static final double TIED = 16;

    private final Context context;
    private final Block s;
    private final Block t;
    private final double noiseInS;
    private final double noiseInT;

    /** The rows and columns from {@code from} up to {@code to} are those that QZ has worked on, and so set the noise. */
    public PencilVectors(Context context, Block s, Block t, int from, int to) {
        this.context = context;
        this.s = s;
        this.t = t;
        this.noiseInS = Equivalence.negligible(to - from) * Norms.frobenius(s.square(from, to));
        this.noiseInT = Equivalence.negligible(to - from) * Norms.frobenius(t.square(from, to));
    }

    /** Z times the vectors at these ascending positions. The other columns are zero. */
    public Block times(Block z, int[] positions) {
        Block vectors = z.like(z.rows, s.cols);
        int width = context.tuning.vectorPanel() / 2;
        int panels = Strips.count(positions.length, width);
        context.workers.forEach(panels, task -> {
            context.cubicProgress("eigenvectors", panels - task, panels);
            int first = (panels - 1 - task) * width;
            int[] panel = Arrays.copyOfRange(positions, first, Math.min(positions.length, first + width));
            Block x = solvePanel(panel);
            Block images = context.products.times(z.cols(0, x.rows), x);
            for (int j = 0; j < panel.length; j++) {
                vectors.col(panel[j]).copyFrom(images.col(j));
            }
        });
        return vectors;
    }

    private Block solvePanel(int[] positions) {
        Block x = s.like(positions[positions.length - 1] + 1, positions.length);
        Substitution[] solvers = new Substitution[x.cols];
        Arrays.setAll(solvers, j -> new Substitution(positions[j], x.col(j)));
        int height = context.tuning.panel() / 2 + 1;
        for (int end = x.rows, top; end > 0; end = top) {
            context.checkpoint();
            top = (end - 1) / height * height;
            for (Substitution solver : solvers) {
                solver.solveRows(top, end);
            }
            if (top > 0) {
                Block timesAlpha = x.rows(top, end).copy();
                Block timesBeta = timesAlpha.copy();
                for (int j = 0; j < x.cols; j++) {
                    Entrywise.scale(timesAlpha.col(j), solvers[j].alpha);
                    Entrywise.scale(timesBeta.col(j), solvers[j].beta);
                }
                context.products.add(x.rows(0, top), -1, s.sub(0, top, top, end - top), timesBeta);
                context.products.add(x.rows(0, top), 1, t.sub(0, top, top, end - top), timesAlpha);
            }
        }
        for (int j = 0; j < x.cols; j++) {
            Entrywise.scaleToUnit(x.col(j));
        }
        return x;
    }

    /** One vector. The entries above those that are solved for hold their right-hand sides. */
    private final class Substitution {
        private final int position;
        private final Block x;
        private final Complex alpha;
        private final Complex beta;
        private final double noise;
        private double largest = 1;

        Substitution(int position, Block x) {
            double unit = Precision.unitScale(s.size(position, position) + t.size(position, position));
            this.position = position;
            this.x = x;
            this.alpha = s.entry(position, position).times(unit);
            this.beta = t.entry(position, position).times(unit);
            this.noise = beta.abs() * noiseInS + alpha.abs() * noiseInT;
            x.set(position, 0, 1);
        }

        void solveRows(int from, int to) {
            for (int j = Math.min(position, to - 1); j >= from; j--) {
                if (j < position) {
                    solve(j);
                }
                Block above = x.rows(from, j);
                Entrywise.add(above, x.entry(j, 0).times(beta).negate(), s.sub(from, j, j - from, 1));
                Entrywise.add(above, x.entry(j, 0).times(alpha), t.sub(from, j, j - from, 1));
            }
        }

        private void solve(int j) {
            Complex ofS = beta.times(s.entry(j, j));
            Complex pivot = ofS.minus(alpha.times(t.entry(j, j)));
            double size = pivot.abs();
            if (size <= TIED * noise && x.size(j, 0) <= noise * largest) {
                // Rounding error over rounding error: a repeated eigenvalue that does have a vector of its own.
                x.set(j, 0, 0);
                return;
            }
            double floor = Math.max(Precision.EPS * ofS.abs(), Precision.TINY);
            if (size < floor) {
                pivot = Complex.of(floor);
                size = floor;
            }
            if (x.size(j, 0) > size * LARGEST) {
                int exponent = Precision.exponent(size) - Precision.exponent(x.size(j, 0));
                Entrywise.scaleByPowerOfTwo(x, exponent);
                largest = Math.scalb(largest, exponent);
            }
            x.set(j, 0, x.entry(j, 0).div(pivot));
            largest = Math.max(largest, x.size(j, 0));
        }
    }
}
