package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.hessenberg.ShiftedHessenberg;
import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The power, inverse and Rayleigh quotient iterations. They differ only in how they get the next vector. The value is
 * always the Rayleigh quotient, and they stop when the residual is at the rounding level of A.
 */
public final class VectorIteration {

    /** Reaches ε if the error shrinks by 0.2% a step. */
    private static final int LINEAR_LIMIT = 20_000;

    /** Convergence takes a handful of steps once it sets in; the rest are for wandering before that. */
    private static final int RAYLEIGH_LIMIT = 200;

    private final Control control;
    private final Products products;
    private final Block a;
    private Block vector;
    private Block image;
    private Complex value = Complex.ZERO;

    public VectorIteration(Control control, Block a, Block start) {
        this.control = control;
        this.products = control.context.products;
        this.a = a;
        this.vector = start;
        this.image = start;
    }

    public Block vector() {
        return vector;
    }

    public Complex value() {
        return value;
    }

    public void power() {
        String advice = "the two largest eigenvalues have equal or nearly equal magnitude;"
                + " try inverseIteration with a shift, or subspaceIteration(2)";
        run("Power iteration", LINEAR_LIMIT, advice, List::of, current -> image);
    }

    /** One reduction to Hessenberg form makes each solve O(n²). */
    public void inverse(Complex target) {
        Complex shift = control.scaled(target);
        Block h = a.copy();
        Block q = HouseholderHessenberg.reduceAndFormQ(control.context, h);
        ShiftedHessenberg shifted = new ShiftedHessenberg(h, shift);
        String advice = "two eigenvalues are equally or nearly equally far from the shift;"
                + " move it, off the real axis for a complex pair";
        run("Inverse iteration", LINEAR_LIMIT, advice, () -> List.of(shift), current -> solve(q, shifted));
    }

    public void rayleigh() {
        Block h = a.copy();
        Block q = HouseholderHessenberg.reduceAndFormQ(control.context, h);
        String advice = "it stalls midway between eigenvalues, and a real start cannot reach a complex one;"
                + " try another start, or a complex one";
        run(
                "Rayleigh quotient iteration",
                RAYLEIGH_LIMIT,
                advice,
                () -> List.of(value),
                current -> solve(q, new ShiftedHessenberg(h, value)));
    }

    private Block solve(Block q, ShiftedHessenberg shifted) {
        return products.times(q, shifted.solve(products.adjointTimes(q, vector)));
    }

    private void run(String name, int limit, String advice, Supplier<List<Complex>> shifts, UnaryOperator<Block> next) {
        double goal = residualGoal(control, a);
        double residual = moveTo(vector);
        while (residual > goal && control.startStep(name, limit, advice)) {
            List<Complex> taken = shifts.get();
            residual = moveTo(next.apply(vector));
            control.report(taken, 0, a.rows, residual, residual > goal ? 0 : 1, control.picturesOfBasis(vector, image));
        }
    }

    static double residualGoal(Control control, Block a) {
        return control.tolerance(Math.min(4 * a.rows, 16 + 4 * Math.sqrt(a.rows)) * Precision.EPS) * Norms.frobenius(a);
    }

    /** Takes a direction as the new vector, and returns its residual. */
    private double moveTo(Block direction) {
        vector = direction.copy(a.field());
        Entrywise.scaleToUnit(vector);
        Entrywise.scale(vector, 1 / Norms.frobenius(vector));
        image = products.times(a, vector);
        value = Entrywise.dot(vector, image);
        Block residual = image.copy();
        Entrywise.add(residual, value.negate(), vector);
        return Norms.frobenius(residual);
    }
}
