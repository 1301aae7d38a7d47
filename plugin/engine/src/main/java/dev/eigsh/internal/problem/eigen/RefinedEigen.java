package dev.eigsh.internal.problem.eigen;

import dev.eigsh.EigOptions;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Order;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.refine.Refinement;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code refine: true}: the whole decomposition, refined, and only then selected and sorted. */
final class RefinedEigen {

    /** The slices of the matrix, the vectors in twice the precision, their inverse, and the residuals. */
    private static final int COPIES = 20;

    private RefinedEigen() {}

    static Problem<Spectrum> of(Operand a, EigOptions options) {
        boolean hermitian = EigenProblem.isSymmetric(a.block, options);
        if (!hermitian) {
            EigenProblem.refuseSymmetricOptions(a.block, options);
        }
        Selection selection = Selection.relative(options, a.block.rows, 0);
        EigOptions whole = EigOptions.defaults()
                .symmetric(hermitian)
                .method(options.method())
                .balance(options.balance())
                .left(options.left())
                .bounds(options.bounds());
        whole = options.maxIterations().isPresent()
                ? whole.maxIterations(options.maxIterations().getAsInt())
                : whole;
        Problem<Spectrum> plain = EigenProblem.of(
                a, whole, options.left() || options.bounds() ? Wanted.BOTH_SIDES : Wanted.RIGHT_VECTORS);
        Cost own = Cost.blocks(COPIES, a.block.rows, a.block.rows, hermitian ? a.block.field() : Field.COMPLEX)
                .and(Cost.cubic(20, a.block));
        return new Problem<>(a, plain.cost().and(own), context -> {
            Spectrum start = plain.attemptWithin(context);
            if (!start.converged() || a.block.rows == 0) {
                return start;
            }
            Refinement.Pairs given = new Refinement.Pairs(start.values(), start.requireVectors());
            Refinement found = hermitian
                    ? Refinement.ofHermitian(
                            context,
                            a.block,
                            given,
                            small -> diagonalize(
                                    context, a, small, EigOptions.defaults().symmetric(true)))
                    : general(context, a, a.block, given);
            Block left = start.details().left();
            left = left == null ? null : hermitian ? found.vectors : refinedLeft(context, a, start, found);
            int[] chosen =
                    hermitian ? selection.choose(found.values.real().toArray(), 0) : Order.range(0, a.block.rows);
            return present(
                    context,
                    a,
                    start,
                    found,
                    left,
                    IntStream.of(Presentation.order(found.values.selectRows(chosen), options.sort()))
                            .map(k -> chosen[k])
                            .toArray());
        });
    }

    private static Refinement general(Context context, Operand a, Block matrix, Refinement.Pairs given) {
        return Refinement.ofGeneral(
                context,
                matrix,
                given,
                small -> diagonalize(context, a, small, EigOptions.defaults().symmetric(false)));
    }

    private static Optional<Refinement.Pairs> diagonalize(Context context, Operand a, Block small, EigOptions options) {
        Spectrum found = EigenProblem.of(Operand.of(a.operation, small), options, Wanted.RIGHT_VECTORS)
                .attemptWithin(context);
        return found.converged() && !found.details().nearlyDefective()
                ? Optional.of(new Refinement.Pairs(found.values(), found.requireVectors()))
                : Optional.empty();
    }

    /** They are the right vectors of Aᴴ. Each refined value takes one whose own value agrees with it. */
    private static Block refinedLeft(Context context, Operand a, Spectrum start, Refinement right) {
        Block conjugates = start.values().copy();
        conjugates.conjugate();
        Block given = Objects.requireNonNull(start.details().left());
        Refinement adjoint = general(context, a, a.block.adjoint(), new Refinement.Pairs(conjugates, given));
        Block left = given.copy(adjoint.vectors.field());
        BitSet unused = (BitSet) adjoint.reached.clone();
        right.reached.stream()
                .forEach(j -> unused.stream()
                        .filter(i -> adjoint.values
                                        .entry(i, 0)
                                        .conj()
                                        .minus(right.values.entry(j, 0))
                                        .abs()
                                <= right.errors[j] + adjoint.errors[i])
                        .findFirst()
                        .ifPresent(i -> {
                            left.col(j).copyFrom(adjoint.vectors.col(i).copy(left.field()));
                            unused.clear(i);
                        }));
        return left.realIfPossible();
    }

    private static Spectrum present(
            Context context, Operand a, Spectrum start, Refinement found, @Nullable Block left, int[] order) {
        Block values =
                Output.inRange(a.operation, found.values.selectRows(order).realIfPossible());
        Entrywise.clearNegativeZeros(values);
        Block bounds = start.details().bounds();
        bounds = bounds == null ? null : bounds.selectRows(order);
        Block refined = Block.zeros(order.length, 1);
        for (int k = 0; k < order.length; k++) {
            refined.set(k, 0, found.reached.get(order[k]) ? 1 : 0);
            if (bounds != null && Double.isFinite(found.errors[order[k]])) {
                bounds.set(k, 1, found.errors[order[k]]);
            }
        }
        long missed = order.length - Entrywise.countNonzero(refined);
        if (missed > 0) {
            context.warn(missed + " of the " + order.length
                    + " values could not be refined, because they are defective, too sensitive or far below the rounding of the"
                    + " largest; eig's refined marks them, and bounds: true says how far to trust them.");
        }
        Details details = new Details(
                left == null ? null : left.selectCols(order),
                bounds,
                null,
                start.details().nearlyDefective(),
                refined);
        return new Spectrum(values, found.vectors.selectCols(order), start.method(), /* converged= */ true, details);
    }
}
