package dev.eigsh.internal.tridiagonal;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Multiple relatively robust representations (Dhillon and Parlett, Linear Algebra Appl. 387, 2004): k eigenpairs in
 * O(n k), with no orthogonalization. An eigenvalue far from its neighbours, relative to its size, gets its vector from
 * a twisted factorization. A cluster gets a new representation shifted close to it, where its members are far apart.
 *
 * <p>No cheap test proves a representation robust, so the vectors are checked afterwards, in O(n k). Those that fail
 * are computed by {@link InverseIteration}.
 */
public final class Mrrr {
    /** Each level parts values by a factor of up to 1000, so six reach ε. What is deeper goes to inverse iteration. */
    private static final int DEEPEST = 24;

    /** Columns of random signs in the check. One misses a bad pair of overlaps half the time; six, once in 64. */
    private static final int PROBES = 6;

    /** Shifts tried on each side of a cluster, each four times as far out, up to eight times its members' spacing. */
    private static final int SHIFT_TRIALS = 5;

    /** With pivots up to this multiple of ‖T‖, rounding them moves the cluster no more than rounding T would (dlarrf). */
    private static final double HARMLESS_GROWTH = 4;

    /** The loss of orthogonality that one vector may have against all others, in units of √n ε. */
    private static final double ACCEPTED_OVERLAP = 40;

    private final Context context;
    private final TridiagonalMatrix t;
    private final int firstIndex;
    private final double norm;
    private final double clusterGap;
    private final Representation root;
    private final double rootShift;
    private final double[] rootValues;

    /** Finds the eigenvalues of an unreduced T with the indices from {@code from} up to {@code to}. */
    public Mrrr(Context context, TridiagonalMatrix t, int from, int to) {
        this.context = context;
        this.t = t;
        this.firstIndex = from;
        this.norm = t.norm();
        // Two vectors are orthogonal to about ε over the relative gap, and n ε is asked for.
        this.clusterGap = Math.max(1e-3, Math.min(0.1, 1.0 / t.order()));
        double lowest = Bisection.values(context, t, 0, 1)[0];
        double margin = Precision.EPS * Math.max(Math.abs(lowest), Precision.EPS * norm);
        // The root is T - σI for a σ just below the spectrum: a definite L D Lᵀ is always relatively robust.
        Representation definite = null;
        while (definite == null) {
            margin *= 4;
            definite = Representation.definite(t, lowest - margin);
        }
        root = definite;
        rootShift = lowest - margin;
        rootValues = new double[to - from];
        Arrays.fill(rootValues, norm);
        Bisection.refine(context, root::countBelow, from, rootValues, rootValues.clone(), Precision.TINY);
    }

    public double[] values() {
        return Arrays.stream(rootValues).map(value -> value + rootShift).toArray();
    }

    /** Fills Z, which starts as zero, and returns how many vectors had to come from inverse iteration. */
    public int vectors(Block z) {
        descend(root, 0, rootValues, z, norm, norm, 0);
        double[] values = values();
        int[] failed = failures(values, z);
        for (int j : failed) {
            z.col(j).clear();
        }
        InverseIteration.fill(context, t, values, z, failed);
        return failed.length;
    }

    /** Handles the consecutive values of one node of the tree, the first of which belongs to column {@code first}. */
    private void descend(
            Representation node, int first, double[] values, Block z, double gapBelow, double gapAbove, int depth) {
        int[] cuts = IntStream.rangeClosed(0, values.length)
                .filter(i -> i == 0 || i == values.length || areApart(values[i - 1], values[i]))
                .toArray();
        context.workers.forEach(cuts.length - 1, group -> {
            int from = cuts[group];
            int to = cuts[group + 1];
            context.progress("MRRR", (double) (first + from) / rootValues.length);
            if (to - from == 1) {
                node.eigenvector(values[from], z.col(first + from));
            } else if (depth < DEEPEST) {
                double below = from == 0 ? gapBelow : values[from] - values[from - 1];
                double above = to == values.length ? gapAbove : values[to] - values[to - 1];
                openCluster(node, first + from, Arrays.copyOfRange(values, from, to), z, below, above, depth);
            }
        });
    }

    /** The relative gap (λⱼ₊₁ - λⱼ) / max |λ| within this representation is what decides, not the absolute one. */
    private boolean areApart(double lower, double upper) {
        return upper - lower > clusterGap * Math.max(Math.abs(lower), Math.abs(upper));
    }

    /** L₊ D₊ L₊ᵀ = L D Lᵀ - τI. The values are then known only to ε |λ|, and are refined against the child. */
    private void openCluster(
            Representation node, int first, double[] values, Block z, double gapBelow, double gapAbove, int depth) {
        double shift = bestShift(node, values, gapBelow, gapAbove);
        Representation child = node.shifted(shift);
        double[] radii = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            radii[i] = 4 * Precision.EPS * Math.abs(values[i]);
            values[i] -= shift;
        }
        Bisection.refine(context, child::countBelow, firstIndex + first, values, radii, Precision.TINY);
        descend(child, first, values, z, gapBelow, gapAbove, depth + 1);
    }

    /** A shift just outside either end of the cluster, backing off until the pivots stay small. */
    private double bestShift(Representation node, double[] values, double gapBelow, double gapAbove) {
        double low = values[0];
        double high = values[values.length - 1];
        double[] envelope = envelope(node, values);
        double nearest = 4 * Precision.EPS * Math.max(Math.abs(low), Math.abs(high));
        double spacing = Math.max(nearest, (high - low) / (values.length - 1));
        double best = low - nearest;
        double leastGrowth = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < SHIFT_TRIALS && leastGrowth > HARMLESS_GROWTH * norm; trial++) {
            // Half its width away, a pair is already well apart, and the pivots are tamer than right beside it.
            double away = values.length == 2
                    ? Math.scalb(spacing, 2 * trial - 1)
                    : trial == 0 ? nearest : Math.scalb(spacing, 2 * trial - 5);
            for (double shift : new double[] {
                low - Math.max(nearest, Math.min(away, gapBelow / 4)),
                high + Math.max(nearest, Math.min(away, gapAbove / 4))
            }) {
                double growth = node.shifted(shift).growth(envelope);
                if (growth < leastGrowth) {
                    leastGrowth = growth;
                    best = shift;
                }
            }
        }
        return best;
    }

    /** Roughly where the cluster's vectors are large, from a few of them. */
    private double[] envelope(Representation node, double[] values) {
        double[] envelope = new double[t.order()];
        Arrays.fill(envelope, Math.sqrt(Precision.EPS));
        Block vector = Block.zeros(t.order(), 1);
        for (int i = 0; i < values.length; i += Math.max(1, values.length / 32)) {
            node.eigenvector(values[i], vector);
            double largest = Norms.largest(vector);
            for (int k = 0; k < envelope.length; k++) {
                envelope[k] = Math.max(envelope[k], vector.abs(k, 0) / largest);
            }
        }
        return envelope;
    }

    /** Row j of (ZᵀZ - I) X, for a few columns of random signs, is about as long as row j of ZᵀZ - I. */
    private int[] failures(double[] values, Block z) {
        double unit = Math.sqrt(t.order()) * Precision.EPS;
        boolean[] inaccurate = new boolean[z.cols];
        SplittableRandom random = new SplittableRandom(z.cols);
        Block probes = Block.zeros(z.cols, PROBES);
        for (int j = 0; j < z.cols; j++) {
            inaccurate[j] = !(t.residual(values[j], z.col(j)) <= 4 * unit * norm);
            if (inaccurate[j]) {
                z.col(j).clear();
            }
            for (int p = 0; p < PROBES; p++) {
                probes.set(j, p, random.nextBoolean() ? 1 : -1);
            }
        }
        Block overlaps = context.products.adjointTimes(z, context.products.times(z, probes));
        Entrywise.add(overlaps, -1, probes);
        double limit = ACCEPTED_OVERLAP * unit * Math.sqrt(PROBES);
        return IntStream.range(0, z.cols)
                .filter(j -> inaccurate[j] || !(Norms.frobenius(overlaps.row(j)) <= limit))
                .toArray();
    }
}
