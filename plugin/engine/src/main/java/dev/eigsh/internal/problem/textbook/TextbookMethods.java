package dev.eigsh.internal.problem.textbook;

import dev.eigsh.HessenbergMethod;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.IterationOptions;
import dev.eigsh.JacobiOrder;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.iteration.Control;
import dev.eigsh.internal.iteration.Form;
import dev.eigsh.internal.iteration.Jacobi;
import dev.eigsh.internal.iteration.LrAlgorithm;
import dev.eigsh.internal.iteration.QrAlgorithm;
import dev.eigsh.internal.iteration.ShiftStrategy;
import dev.eigsh.internal.orthogonal.Orthogonality;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.schur.Reductions;
import dev.eigsh.internal.problem.schur.SchurFactors;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;
import java.util.Locale;

/** The textbook iterations that transform the whole matrix: the QR and LR algorithms, and Jacobi's method. */
public final class TextbookMethods {
    /** Implicit steps for each value up to which Q stays orthogonal by itself. A good shift needs two. */
    private static final int HARMLESS_STEPS = 4;

    private TextbookMethods() {}

    /** The scaled copy, its reduced form, Q, and T at the user's scale. */
    public static Problem<Watched<SchurFactors>> qr(
            Block matrix, QrAlgorithm.Variant variant, String name, IterationOptions options) {
        Operand a = Operand.square("qr(shift:)", matrix);
        Cost cost = Cost.copies(4, matrix).and(Cost.cubic(25, matrix));
        return Watch.problem(a, cost, "QR, " + name, options, control -> qr(control, a.unitCopy(), variant));
    }

    private static SchurFactors qr(Control control, Block a, QrAlgorithm.Variant variant) {
        Form form = !variant.reduce() ? Form.FULL : Symmetry.holds(a) ? Form.TRIDIAGONAL : Form.HESSENBERG;
        Factors start = switch (form) {
            case FULL -> new Factors(Block.identity(a.rows, a.rows, a.field()), a);
            case HESSENBERG ->
                Reductions.hessenberg(a, HessenbergMethod.HOUSEHOLDER).solveWithin(control.context);
            case TRIDIAGONAL -> Reductions.tridiagonal(a).solveWithin(control.context);
        };
        Block t =
                start.form().field() == a.field() ? start.form() : start.form().copy(Field.COMPLEX);
        boolean converged = new QrAlgorithm(control, variant, form, t, start.q()).run();
        if (control.steps() > 0 && (!variant.implicit() || control.steps() > HARMLESS_STEPS * a.rows)) {
            Orthogonality.restore(control.context, start.q());
        }
        Block values = control.unscaled(QuasiTriangular.eigenvalues(t));
        return new SchurFactors(start.q(), control.unscaled(t), values, converged).presented("qr(shift:)");
    }

    /** T and S, the factors of a step, and the two products that it forms. The result's Q stands for S. */
    public static Problem<Watched<SchurFactors>> lr(
            Block matrix, ShiftStrategy strategy, String name, IterationOptions options) {
        Operand a = Operand.square("lr", matrix);
        if (strategy instanceof ShiftStrategy.Francis || strategy instanceof ShiftStrategy.Multishift) {
            throw new InvalidOptionException("lr takes one shift a step, and 'francis' and 'multishift' are ways of"
                    + " chasing bulges; use 'none', 'rayleigh', 'wilkinson', a number or a function.");
        }
        return Watch.problem(
                a, Cost.copies(6, matrix).and(Cost.cubic(25, matrix)), "LR, shift " + name, options, control -> {
                    Block t = a.unitCopy();
                    Block s = Block.identity(t.rows, t.rows, t.field());
                    boolean converged = new LrAlgorithm(control, strategy, t, s).run();
                    Block values = control.unscaled(QuasiTriangular.eigenvalues(t));
                    return new SchurFactors(s, control.unscaled(t), values, converged).presented(a.operation);
                });
    }

    /** T and Q, and the copies of them that the user gets. */
    public static Problem<Watched<RitzPairs>> jacobi(Block matrix, JacobiOrder order, IterationOptions options) {
        Operand a = Operand.square("jacobi", matrix);
        Symmetry.require(a.operation, matrix, "use eig() for a general one");
        String method = "Jacobi, " + order.name().toLowerCase(Locale.ROOT);
        return Watch.problem(a, Cost.copies(4, matrix).and(Cost.cubic(25, matrix)), method, options, control -> {
            Block t = Symmetry.symmetrize(a.unitCopy());
            Block q = Block.identity(t.rows, t.rows, t.field());
            boolean converged = new Jacobi(control, t, q).run(order);
            t = Output.inRange(a.operation, control.unscaled(t));
            Spectrum raw = new Spectrum(t.real().diagonal().transposed(), q, "jacobi", converged);
            return RitzPairs.of(Presentation.of(control.context, raw, Sort.ASCENDING), q, t);
        });
    }
}
