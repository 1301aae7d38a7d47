package dev.eigsh.internal.problem.textbook;

import dev.eigsh.Complex;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.ShapeException;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.ShiftStrategy;
import dev.eigsh.internal.iteration.SubspaceIteration;
import dev.eigsh.internal.iteration.VectorIteration;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.OptionChecks;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.vectors.Normalization;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The textbook iterations that leave the matrix as it is, and move one vector or a few. */
public final class PowerMethods {
    /** One eigenpair. */
    public record Pair(Block vector, Complex value) {}

    private PowerMethods() {}

    public static Problem<Watched<Pair>> power(Block a, @Nullable Block start, IterationOptions options) {
        return pair(Operand.square("powerIteration", a), "power iteration", start, options, VectorIteration::power);
    }

    public static Problem<Watched<Pair>> inverse(
            Block a, Complex shift, @Nullable Block start, IterationOptions options) {
        OptionChecks.finite("The shift", shift);
        return pair(
                Operand.square("inverseIteration", a),
                "inverse iteration",
                start,
                options,
                iteration -> iteration.inverse(shift));
    }

    public static Problem<Watched<Pair>> rayleigh(Block a, @Nullable Block start, IterationOptions options) {
        return pair(
                Operand.square("rayleighIteration", a),
                "Rayleigh quotient iteration",
                start,
                options,
                VectorIteration::rayleigh);
    }

    private static Problem<Watched<Pair>> pair(
            Operand a,
            String method,
            @Nullable Block start,
            IterationOptions options,
            Consumer<VectorIteration> steps) {
        if (a.block.rows == 0) {
            throw new ShapeException(a.operation + " finds one eigenvalue, but a 0x0 matrix has none.");
        }
        Block first = start == null ? randomStart(a.block.rows, 1) : checkedStart(a.block, start);
        return Watch.problem(a, Cost.copies(1, a.block), method, options, control -> {
            VectorIteration iteration = new VectorIteration(control, a.unitCopy(), first);
            steps.accept(iteration);
            Block vector = iteration.vector().copy();
            Normalization.toUnitLength(vector);
            Complex value = control.unscaled(iteration.value());
            Output.inRange(a.operation, Block.of(value));
            return new Pair(vector, Symmetry.holds(a.block) ? Complex.of(value.re()) : value);
        });
    }

    private static Block checkedStart(Block a, Block start) {
        Block column = Shapes.asColumn("start", start);
        if (column.rows != a.rows) {
            throw new ShapeException("start needs " + a.rows + " entries for a " + a.shape() + " matrix, but it is "
                    + column.shape() + ".");
        }
        if (Operand.of("start", column).largest == 0) {
            throw new InvalidOptionException("start is the zero vector, which has no direction; give another.");
        }
        return column;
    }

    /** The scaled copy, and six blocks of k vectors: the basis, its image, and their factorization. */
    public static Problem<Watched<RitzPairs>> subspace(
            Block matrix, int k, ShiftStrategy strategy, String name, IterationOptions options) {
        Operand a = Operand.square("subspaceIteration", matrix);
        int n = matrix.rows;
        if (k < Math.min(1, n) || k > n) {
            throw new InvalidOptionException("subspaceIteration needs from 1 to " + n + " vectors for this matrix, but "
                    + k + " were asked for.");
        }
        if (!(strategy instanceof ShiftStrategy.None || (strategy instanceof ShiftStrategy.Rayleigh && k == n))) {
            throw new InvalidOptionException(
                    "subspaceIteration takes only shift: 'rayleigh', and only with all " + n
                            + " vectors, because a shift pushes its eigenvalue out of a smaller subspace; leave the shift out.");
        }
        Cost cost = Cost.copies(1, matrix).and(Cost.blocks(6, n, k, matrix.field()));
        return Watch.problem(
                a, cost, "subspace iteration, shift " + name, options, control -> subspace(control, a, k, strategy));
    }

    private static RitzPairs subspace(Control control, Operand a, int k, ShiftStrategy strategy) {
        Context context = control.context;
        int n = a.block.rows;
        // Columns of the identity may miss a dominant vector altogether, which a random start does not.
        Block q = k == n
                ? Block.identity(k, k, a.block.field())
                : HouseholderQr.explicit(context, randomStart(n, k).copy(a.block.field()), k)
                        .q();
        SubspaceIteration iteration = new SubspaceIteration(control, strategy, a.unitCopy(), q);
        boolean converged = iteration.run();
        Block t = control.unscaled(Symmetry.holds(a.block) ? Symmetry.symmetrize(iteration.t()) : iteration.t());
        Operand projected = Operand.of(a.operation, Output.inRange(a.operation, t));
        Spectrum ritz = EigenProblem.of(projected, Wanted.RIGHT_VECTORS).solveWithin(context);
        Spectrum raw =
                new Spectrum(ritz.values(), context.products.times(q, ritz.requireVectors()), "subspace", converged);
        return RitzPairs.of(Presentation.of(context, raw, Sort.MAGNITUDE), q, t);
    }

    /** Mostly positive, so that it has a good part of a Perron vector. */
    private static Block randomStart(int rows, int cols) {
        double[] entries =
                new SplittableRandom(rows).doubles((long) rows * cols, -0.5, 1).toArray();
        return new Block(entries, null, 0, rows, cols, rows);
    }
}
