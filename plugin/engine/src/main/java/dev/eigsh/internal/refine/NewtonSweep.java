package dev.eigsh.internal.refine;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Normalization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One Newton step on all eigenpairs. With R = A X - X Λ and S = X⁻¹ R, the matrix A is similar to Λ + S. So λⱼ gains Sⱼⱼ, and X
 * gains X E with Eᵢⱼ = Sᵢⱼ / (λⱼ - λᵢ) (Dongarra, Moler and Wilkinson, SINUM 20(1), 1983; Ogita and Aishima, JJIAM 35, 2018).
 * Values too close for that form a cluster, whose block of Λ + S is a small eigenproblem of its own.
 */
final class NewtonSweep {

    /** A larger entry of E joins its two values in a cluster. */
    private static final double CLOSE = 0x1p-10;

    /** A cluster whose vectors are more dependent than this may be defective, and is left alone. */
    private static final double DEPENDENT = 0x1p22;

    /** Values that are final and this close need not have their vectors told apart. */
    private static final double ALIKE = 0x1p-90;

    private final Context context;
    private final Estimates pairs;
    private final int n;
    private final Block s;
    private final Block e;

    /** Xᴴ X - I, for a Hermitian matrix, whose X⁻¹ is taken to be Xᴴ. */
    private final @Nullable Block defect;

    /** For each row of X⁻¹: its length, its relative error, and the noise of the residuals along it. */
    private final double[] lengths;

    private final double[] inexactness;
    private final double[] noise;

    /** For each column: the norms of R and S. */
    private final double[] residuals;

    private final double[] couplings;

    /** Those whose block is not yet diagonal. */
    private final List<Cluster> tangled = new ArrayList<>();

    /** The block of Λ + S that belongs to the members, less the first one's value. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Cluster(int[] members, Doubled centre, Block block) {}

    /** Z is X⁻ᴴ. */
    NewtonSweep(Context context, Estimates pairs, ExactResidual residual, Block z, @Nullable Block defect) {
        this.context = context;
        this.pairs = pairs;
        this.defect = defect;
        n = z.cols;
        Block r = residual.of(pairs.vectors, pairs.values);
        s = context.products.adjointTimes(z, r);
        e = s.like(n, n);
        lengths = columnNorms(z);
        residuals = columnNorms(r);
        couplings = columnNorms(s);
        noise = IntStream.range(0, n)
                .mapToDouble(i -> residual.noiseAlong(z.col(i)))
                .toArray();
        inexactness = defect == null ? new double[n] : columnNorms(defect);
        Arrays.setAll(inexactness, i -> inexactness[i] + 4 * Math.sqrt(n) * Precision.EPS * lengths[i]);
    }

    private static double[] columnNorms(Block a) {
        return IntStream.range(0, a.cols)
                .mapToDouble(j -> Norms.frobenius(a.col(j)))
                .toArray();
    }

    void apply() {
        Block changes = s.like(1, n);
        for (int[] members : clusters()) {
            context.checkpoint();
            correct(members, changes);
        }
        pairs.values.add(changes);
        pairs.vectors.add(context.products.times(pairs.vectors.high(), e));
        tangled.removeIf(cluster ->
                IntStream.of(cluster.members).allMatch(pairs::hasFinalValue) && offDiagonal(cluster.block) < ALIKE);
    }

    /** Fills E on the way. */
    private Collection<int[]> clusters() {
        int[] leaders = IntStream.range(0, n).toArray();
        double[] moves = IntStream.range(0, n).mapToDouble(j -> s.size(j, j)).toArray();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                Complex gap = pairs.values.difference(j, i);
                double width = Math.abs(gap.re()) + Math.abs(gap.im());
                if (s.size(i, j) < CLOSE * width && moves[i] + moves[j] < width / 8) {
                    e.set(i, j, s.entry(i, j).div(gap));
                } else if (i != j) {
                    leaders[leader(leaders, i)] = leader(leaders, j);
                }
            }
        }
        return IntStream.range(0, n)
                .boxed()
                .collect(Collectors.groupingBy(j -> leader(leaders, j), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> members.stream().mapToInt(j -> j).toArray())
                .toList();
    }

    private static int leader(int[] leaders, int of) {
        int at = of;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    private void correct(int[] members, Block changes) {
        int size = members.length;
        if (size > 1 && IntStream.of(members).anyMatch(i -> !(lengths[i] < DEPENDENT))) {
            for (int j : members) {
                e.col(j).clear();
                pairs.errors[j] = Double.POSITIVE_INFINITY;
            }
            return;
        }
        Block block = s.selectCols(members).selectRows(members);
        for (int k = 0; k < size; k++) {
            block.set(k, k, block.entry(k, k).plus(pairs.values.difference(members[k], members[0])));
            for (int i : members) {
                e.set(i, members[k], Complex.ZERO);
            }
        }
        double doubt = uncertainty(members) + secondOrder(members);
        double error = doubt + (defect == null ? spread(block) : offDiagonal(block));
        for (int j : members) {
            for (int i = 0; defect != null && i < size; i++) {
                e.set(members[i], j, defect.entry(members[i], j).times(-0.5));
            }
            changes.set(0, j, defect == null ? s.entry(j, j) : Complex.of(s.get(j, j)));
            pairs.errors[j] = error;
            pairs.steps[j] = Norms.frobenius(e.col(j));
        }
        if (offDiagonal(block) > 16 * doubt) {
            Doubled centre = pairs.values.cols(members[0], members[0] + 1);
            tangled.add(new Cluster(
                    members, new Doubled(centre.high().copy(), centre.low().copy()), block));
        }
    }

    /** Of the members' block of S. A residual that is exactly zero has no noise. */
    private double uncertainty(int[] members) {
        double sum = 0;
        for (int j : members) {
            double largest =
                    residuals[j] == 0 ? 0 : Norms.largest(pairs.vectors.high().col(j));
            for (int i : members) {
                sum += noise[i] * largest + inexactness[i] * (couplings[j] + residuals[j]);
            }
        }
        return sum / Math.sqrt(members.length);
    }

    /** Twice a bound on the term S E, by which the other values move those of the members. */
    private double secondOrder(int[] members) {
        double sum = 0;
        for (int other = 0; other < n; other++) {
            double towards = 0;
            double back = 0;
            for (int j : members) {
                towards += s.size(j, other);
                back += e.size(other, j);
            }
            sum += towards * back;
        }
        return 2 * sum;
    }

    private static double offDiagonal(Block block) {
        Block rest = block.copy();
        rest.diagonal().clear();
        return Norms.frobenius(rest);
    }

    /** No eigenvalue is further than this from any diagonal entry. */
    private static double spread(Block block) {
        Block rest = block.copy();
        rest.addToDiagonal(block.entry(0, 0).negate());
        return 2 * Norms.frobenius(rest);
    }

    /** Diagonalizes the block of each cluster that needs it, and returns those clusters. Their members keep their order. */
    List<int[]> untangle(Function<Block, Optional<Refinement.Pairs>> diagonalizer) {
        List<int[]> turned = new ArrayList<>();
        for (Cluster cluster : tangled) {
            diagonalizer
                    .apply(defect == null ? cluster.block : Symmetry.symmetrize(cluster.block))
                    .ifPresent(small -> {
                        turn(cluster, small);
                        turned.add(cluster.members);
                    });
        }
        return turned;
    }

    private void turn(Cluster cluster, Refinement.Pairs small) {
        if (small.values().isComplex() || small.vectors().isComplex()) {
            pairs.allowComplex();
        }
        Block vectors = context.products.times(pairs.vectors.high().selectCols(cluster.members), small.vectors());
        for (int k = 0; k < cluster.members.length; k++) {
            int j = cluster.members[k];
            Normalization.toUnitLength(vectors.col(k));
            pairs.set(j, cluster.centre.high().entry(0, 0), vectors.col(k));
            pairs.values.cols(j, j + 1).add(cluster.centre.low());
            pairs.values.cols(j, j + 1).add(small.values().row(k));
            pairs.errors[j] = Double.POSITIVE_INFINITY;
        }
    }
}
