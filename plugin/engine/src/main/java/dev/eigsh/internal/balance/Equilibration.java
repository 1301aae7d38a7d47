package dev.eigsh.internal.balance;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.LineSums;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;

/**
 * Finds units in which all rows of a matrix have about one length, and all columns too: those that minimize
 * ‖R A C‖ / (geometric mean of R · geometric mean of C). Several matrices can share the units, as those of a pencil must
 * (Lemonnier and Van Dooren, SIMAX 28(1), 2006); each is then weighted so that its own size does not count.
 *
 * <p>The iteration divides rows and columns at once by the roots of their norms, which keeps a symmetric matrix symmetric
 * (Ruiz, RAL-TR-2001-034). It is fast on a dense matrix, but crawls along a chain. So it is run twice, from the given
 * units and from the {@link LogarithmicFit}, and the better end is taken.
 */
public final class Equilibration {
    /** Each halves the logarithm of the imbalance, so these bring the whole range of doubles within {@link #ROUGH}. */
    private static final int COARSE_SWEEPS = 16;

    /** Once every line's largest entry is within 2⁸ of 1, squares are safe. */
    private static final double ROUGH = 8;

    /** A triangular matrix has no best units, and would go on for ever. */
    private static final int FINE_SWEEPS = 40;

    /** The weights of several matrices may have no best values either, so they are fixed after this many sweeps. */
    private static final int WEIGHING_SWEEPS = 8;

    /** A correction below a factor of 2^(1/4) would hardly ever change a power of two. */
    private static final double SETTLED = 0.25;

    /** Beyond this spread, a vector's entries may not all be doubles in both units. */
    private static final int WIDEST = 900;

    /** The share of entries from which every row meets every other, more than a triangle has. */
    private static final double DENSE = 0.9;

    private final Context context;
    private final List<Magnitudes> matrices;
    private final double[] rows;
    private final double[] cols;
    private final double[] weights;

    /** Each matrix's part of the total, by the rank that it can have. */
    private final double[] shares;

    private double[] rowSizes = {};
    private double[] colSizes = {};
    private double[] matrixSizes = {};

    private Equilibration(Context context, List<Magnitudes> matrices, double[] rows, double[] cols) {
        this.context = context;
        this.matrices = matrices;
        this.rows = rows;
        this.cols = cols;
        this.weights = new double[matrices.size()];
        double lines = matrices.stream().mapToInt(a -> a.lines).sum();
        this.shares = matrices.stream().mapToDouble(a -> a.lines / lines).toArray();
    }

    /**
     * The same, but no change unless it promises a gain. One dense matrix with even rows and columns settles that. A
     * sparse one can be even and still hide a scaling that grows along a chain.
     */
    public static Scaling ifWorthwhile(Context context, List<Block> blocks) {
        Block first = blocks.get(0);
        LineSums sums = new LineSums(new double[first.rows], new double[first.cols]);
        blocks.forEach(block -> sums.add(block, Norms.largest(block)));
        boolean settled = sums.isEven()
                && blocks.stream()
                        .anyMatch(block -> Entrywise.countNonzero(block) >= DENSE * first.rows * first.cols
                                && LineSums.of(block, Norms.largest(block)).isEven());
        Scaling scaling = settled ? null : of(context, blocks);
        return scaling == null || scaling.spread() <= LineSums.EVEN ? Scaling.none(first.rows, first.cols) : scaling;
    }

    /** The units for matrices of one shape. */
    public static Scaling of(Context context, List<Block> blocks) {
        int m = blocks.get(0).rows;
        int n = blocks.get(0).cols;
        List<Magnitudes> matrices =
                blocks.stream().map(Magnitudes::new).filter(a -> a.lines > 0).toList();
        if (matrices.isEmpty()) {
            return Scaling.none(m, n);
        }
        double[] fit = LogarithmicFit.of(context, matrices, m, n);
        Equilibration fromFit =
                new Equilibration(context, matrices, Arrays.copyOf(fit, m), Arrays.copyOfRange(fit, m, m + n));
        Equilibration fromGiven = new Equilibration(context, matrices, new double[m], new double[n]);
        boolean fitIsBetter = fromFit.run() < fromGiven.run();
        Scaling fitted = fromFit.rounded();
        Scaling direct = fromGiven.rounded();
        return fitIsBetter && fitted.spread() <= direct.spread() + WIDEST ? fitted : direct;
    }

    /** Returns the logarithm of the measure that has been reached. */
    private double run() {
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < COARSE_SWEEPS && change > ROUGH; sweep++) {
            findLargest();
            Arrays.setAll(weights, k -> weights[k] - matrixSizes[k]);
            findLargest();
            change = 2 * Math.max(halveExcess(rows, rowSizes, 0), halveExcess(cols, colSizes, 0));
        }
        change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < FINE_SWEEPS && change > SETTLED; sweep++) {
            findLengths();
            if (sweep < WEIGHING_SWEEPS && matrices.size() > 1) {
                Arrays.setAll(weights, k -> weights[k] + Magnitudes.log2(shares[k] * rows.length) / 2 - matrixSizes[k]);
                findLengths();
            }
            change = Math.max(
                    halveExcess(rows, rowSizes, mean(rowSizes, rowSizes)),
                    halveExcess(cols, colSizes, mean(colSizes, colSizes)));
        }
        findLengths();
        double measure = -mean(rows, rowSizes) - mean(cols, colSizes);
        for (int k = 0; k < weights.length; k++) {
            measure += shares[k] * (matrixSizes[k] - weights[k]);
        }
        return measure;
    }

    /** Corrects each line by half of what its logarithmic size exceeds the target, and returns the largest correction. */
    private static double halveExcess(double[] exponents, double[] sizes, double target) {
        double largest = 0;
        for (int i = 0; i < sizes.length; i++) {
            double correction = Double.isFinite(sizes[i]) ? (target - sizes[i]) / 2 : 0;
            exponents[i] += correction;
            largest = Math.max(largest, Math.abs(correction));
        }
        return largest;
    }

    /** Over the lines that are not zero. */
    private static double mean(double[] values, double[] sizes) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(sizes[i])) {
                sum += values[i];
                count++;
            }
        }
        return sum / count;
    }

    /** The logarithm of the largest entry of each row, column and matrix. */
    private void findLargest() {
        startSizes(Double.NEGATIVE_INFINITY);
        for (int k = 0; k < weights.length; k++) {
            Magnitudes a = matrices.get(k);
            for (int j = 0; j < cols.length; j++) {
                double shared = cols[j] + weights[k];
                double largest = Double.NEGATIVE_INFINITY;
                for (int at = a.starts[j]; at < a.starts[j + 1]; at++) {
                    int i = a.rows[at];
                    double size = a.logs[at] + rows[i] + shared;
                    rowSizes[i] = size > rowSizes[i] ? size : rowSizes[i];
                    largest = size > largest ? size : largest;
                }
                colSizes[j] = Math.max(colSizes[j], largest);
                matrixSizes[k] = Math.max(matrixSizes[k], largest);
            }
        }
    }

    /** The logarithm of the Euclidean length of each. */
    private void findLengths() {
        startSizes(0);
        for (int k = 0; k < weights.length; k++) {
            Magnitudes a = matrices.get(k);
            for (int j = 0; j < cols.length; j++) {
                double shared = cols[j] + weights[k];
                double sum = 0;
                for (int at = a.starts[j]; at < a.starts[j + 1]; at++) {
                    int i = a.rows[at];
                    double square = Magnitudes.exp2(2 * (a.logs[at] + rows[i] + shared));
                    rowSizes[i] += square;
                    sum += square;
                }
                colSizes[j] += sum;
                matrixSizes[k] += sum;
            }
        }
        for (double[] sizes : List.of(rowSizes, colSizes, matrixSizes)) {
            Arrays.setAll(sizes, i -> sizes[i] == 0 ? Double.NEGATIVE_INFINITY : Magnitudes.log2(sizes[i]) / 2);
        }
    }

    private void startSizes(double start) {
        context.checkpoint();
        rowSizes = new double[rows.length];
        colSizes = new double[cols.length];
        matrixSizes = new double[weights.length];
        List.of(rowSizes, colSizes, matrixSizes).forEach(sizes -> Arrays.fill(sizes, start));
    }

    private Scaling rounded() {
        return new Scaling(rounded(rows, rowSizes), rounded(cols, colSizes));
    }

    /** About their mean, which is also where a line of zeros stays. */
    private static int[] rounded(double[] exponents, double[] sizes) {
        double mean = mean(exponents, sizes);
        int[] whole = new int[exponents.length];
        Arrays.setAll(whole, i -> Double.isFinite(sizes[i]) ? (int) Math.round(exponents[i] - mean) : 0);
        return whole;
    }
}
