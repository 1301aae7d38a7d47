package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.JacobiOrder;
import dev.eigsh.ShapeException;
import dev.eigsh.Sort;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Jacobi;
import dev.eigsh.internal.iteration.LrAlgorithm;
import dev.eigsh.internal.iteration.ShiftStrategy;
import dev.eigsh.internal.iteration.SubspaceIteration;
import dev.eigsh.internal.iteration.VectorIteration;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.schur.QuasiTriangular;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The textbook iterations other than the QR algorithm. */
public final class IterationDriver {
    /** Eigenpairs, with the basis Q in which they were found and T = Qᴴ A Q. */
    public record Pairs(Spectrum spectrum, Block q, Block t) {}

    /** One eigenpair. */
    public record Pair(Block vector, Complex value, boolean converged) {}

    private IterationDriver() {}

    public static Pairs jacobi(Control control, Block a, JacobiOrder order) {
        Checks.ready("jacobi", a, 4.2);
        Symmetry.require("jacobi", a, "use eig() for a general one");
        Block t = Symmetry.symmetrize(control.scaledCopy(a));
        Block q = Block.identity(a.rows, a.rows, a.isComplex());
        boolean converged = new Jacobi(control, t, q).run(order);
        t = Checks.inRange("jacobi", control.unscaled(t));
        Spectrum raw = new Spectrum(t.real().diagonal().transposed(), q, "jacobi", converged);
        return new Pairs(Presentation.of(control.context, raw, Sort.ASCENDING), q, t);
    }

    public static SchurDriver.Outcome lr(Control control, Block a, ShiftStrategy strategy) {
        Checks.ready("lr", a, 6);
        if (strategy instanceof ShiftStrategy.Francis || strategy instanceof ShiftStrategy.Multishift) {
            throw new InvalidOptionException("lr takes one shift a step, and 'francis' and 'multishift' are ways of"
                    + " chasing bulges; use 'none', 'rayleigh', 'wilkinson', a number or a function.");
        }
        Block t = control.scaledCopy(a);
        Block s = Block.identity(a.rows, a.rows, a.isComplex());
        boolean converged = new LrAlgorithm(control, strategy, t, s).run();
        Block values = control.unscaled(QuasiTriangular.eigenvalues(t));
        return SchurDriver.Outcome.of("lr", s, control.unscaled(t), values, converged);
    }

    public static Pairs subspace(Control control, Block a, int k, ShiftStrategy strategy) {
        Checks.ready("subspaceIteration", a, 1 + 6.0 * Math.min(k, a.rows) / Math.max(1, a.rows));
        if (k < Math.min(1, a.rows) || k > a.rows) {
            throw new InvalidOptionException("subspaceIteration needs from 1 to " + a.rows
                    + " vectors for this matrix, but " + k + " were asked for.");
        }
        if (!(strategy instanceof ShiftStrategy.None || (strategy instanceof ShiftStrategy.Rayleigh && k == a.rows))) {
            throw new InvalidOptionException(
                    "subspaceIteration takes only shift: 'rayleigh', and only with all " + a.rows
                            + " vectors, because a shift pushes its eigenvalue out of a smaller subspace; leave the shift out.");
        }
        Context context = control.context;
        // Columns of the identity may miss a dominant vector altogether, which a random start does not.
        Block q = k == a.rows
                ? Block.identity(k, k, a.isComplex())
                : HouseholderQr.explicit(context, randomStart(a.rows, k).copy(a.isComplex()), k)
                        .q();
        SubspaceIteration iteration = new SubspaceIteration(control, strategy, control.scaledCopy(a), q);
        boolean converged = iteration.run();
        Block t = control.unscaled(Symmetry.holds(a) ? Symmetry.symmetrize(iteration.t()) : iteration.t());
        Spectrum ritz = EigenDriver.solve(context, Checks.inRange("subspaceIteration", t), EigOptions.defaults(), true);
        Spectrum raw = new Spectrum(ritz.values(), context.products.times(q, ritz.vectors()), "subspace", converged);
        return new Pairs(Presentation.of(context, raw, Sort.MAGNITUDE), q, t);
    }

    public static Pair vector(
            Control control, String operation, Block a, @Nullable Block start, Predicate<VectorIteration> method) {
        Checks.ready(operation, a, 1);
        if (a.rows == 0) {
            throw new ShapeException(operation + " finds one eigenvalue, but a 0x0 matrix has none.");
        }
        Block first = start == null ? randomStart(a.rows, 1) : Arithmetic.asColumn("start", start);
        if (first.rows != a.rows) {
            throw new ShapeException("start needs " + a.rows + " entries for a " + a.shape() + " matrix, but it is "
                    + first.shape() + ".");
        }
        Checks.finite("start", first);
        if (Norms.largest(first) == 0) {
            throw new InvalidOptionException("start is the zero vector, which has no direction; give another.");
        }
        VectorIteration iteration = new VectorIteration(control, control.scaledCopy(a), first);
        boolean converged = method.test(iteration);
        Block vector = iteration.vector().copy();
        Normalization.toUnitLength(vector);
        Complex value = control.unscaled(iteration.value());
        Checks.inRange(operation, Block.of(value));
        return new Pair(vector, Symmetry.holds(a) ? Complex.of(value.re()) : value, converged);
    }

    private static Block randomStart(int rows, int cols) {
        double[] entries =
                new SplittableRandom(rows).doubles((long) rows * cols, -0.5, 1).toArray();
        return new Block(entries, null, 0, rows, cols, rows);
    }
}
