package dev.eigsh.internal.problem.pencil;

import dev.eigsh.BalanceMode;
import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Selection;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code eig(B)} and {@code eigvals(B)}: picks the route, and presents the result. */
public final class PencilProblem {
    /** An A that is larger than B by this exponent has values that overflow although B is well conditioned. */
    private static final int OUT_OF_RANGE = 960;

    /** The relative difference from the values of a graded route up to which those of QZ are as good. */
    private static final double AGREEMENT = 1e-8;

    private final Context context;
    private final Operand a;
    private final Operand b;
    private final EigOptions options;

    private PencilProblem(Context context, Operand a, Operand b, EigOptions options) {
        this.context = context;
        this.a = a;
        this.b = b;
        this.options = options;
    }

    public static Problem<Spectrum> eig(Block a, Block b, EigOptions options) {
        return of("eig", a, b, options, options.left() || options.bounds() ? Wanted.BOTH_SIDES : Wanted.RIGHT_VECTORS);
    }

    public static Problem<Spectrum> eigvals(Block a, Block b, EigOptions options) {
        Problem<Spectrum> problem = of("eigvals", a, b, options, Wanted.VALUES);
        EigenProblem.refuseVectorOptions(options);
        return problem;
    }

    private static Problem<Spectrum> of(
            String operation, Block first, Block second, EigOptions options, Wanted wanted) {
        List<Operand> pair = checked(operation, first, second);
        Operand a = pair.get(0);
        if (options.refine()) {
            throw new InvalidOptionException("refine is for one matrix, not for a pencil; leave it out.");
        }
        return EigenProblem.limitedBy(
                options,
                new Problem<>(
                        a, cost(first), context -> new PencilProblem(context, a, pair.get(1), options).solve(wanted)));
    }

    static List<Operand> checked(String operation, Block a, Block b) {
        Shapes.requireSquare(operation, a);
        Shapes.requireSame(operation, a, b);
        return List.of(Operand.of(operation, a), Operand.of("B in " + operation, b));
    }

    /** The scaled pair, S, T, Q and Z, and two blocks of vectors. The definite route holds no more. */
    static Cost cost(Block a) {
        return Cost.copies(8, a).and(Cost.cubic(20, a));
    }

    private Spectrum solve(Wanted wanted) {
        DefinitePencil definite =
                EigenProblem.isSymmetric(a.block, options) && EigenProblem.isSymmetric(b.block, options)
                        ? DefinitePencil.of(context, a, b, options.balance())
                        : null;
        Spectrum spectrum = definite == null ? general(null, wanted) : definite(definite, wanted);
        Block left = spectrum.details().left();
        Block bounds =
                options.bounds() && left != null ? PencilBounds.of(context, a.block, b.block, spectrum, left) : null;
        return spectrum.withDetails(spectrum.details().with(options.left() ? left : null, bounds));
    }

    private Spectrum definite(DefinitePencil pencil, Wanted wanted) {
        Spectrum found = pencil.solve(options, wanted);
        if (found != null && pencil.accurateAsGiven) {
            return pencil.presented(found, options.sort());
        }
        Spectrum general = byQz(wanted.right() ? wanted : Wanted.RIGHT_VECTORS);
        Spectrum whole = pencil.recognize(general);
        Spectrum rescued =
                whole == null ? null : Selection.of(options, a.block.rows, 0, 0).applyTo(whole);
        // QZ has the smaller backward error, but loses values that lie many decades apart.
        if (found != null && (rescued == null || (found.isGraded() && !agree(found.values(), rescued.values())))) {
            return pencil.presented(found, options.sort());
        }
        if (rescued == null) {
            return general(general, wanted);
        }
        if (options.method() != EigMethod.AUTO) {
            context.warn(
                    "QZ ran in place of method: '" + options.method().name().toLowerCase(Locale.ROOT)
                            + "', because B is too ill-conditioned for the symmetric methods; leave method out to accept that.");
        }
        return pencil.presented(rescued, options.sort());
    }

    private static boolean agree(Block values, Block others) {
        double[] first = Arrays.stream(values.toArray()).sorted().toArray();
        double[] second = Arrays.stream(others.toArray()).sorted().toArray();
        return first.length == second.length
                && IntStream.range(0, first.length)
                        .allMatch(k -> Math.abs(first[k] - second[k]) <= AGREEMENT * Math.abs(first[k]));
    }

    private Spectrum general(@Nullable Spectrum found, Wanted wanted) {
        if (options.method() != EigMethod.AUTO || Selection.isAsked(options)) {
            throw new InvalidOptionException("With B, the options method, index and between need a symmetric A and a"
                    + " positive definite B; leave them out, and QZ takes any pencil.");
        }
        Spectrum spectrum = found == null ? byQz(wanted) : found;
        Block values = spectrum.values();
        Block ratios = Objects.requireNonNull(spectrum.details().ratios());
        for (int j = 0; j < values.rows && a.exponent - b.exponent > OUT_OF_RANGE; j++) {
            if (!ratios.isZero(j, 1)) {
                Output.inRange("eig", values.row(j));
            }
        }
        if (Double.isNaN(Norms.largest(values))) {
            context.warn(
                    "The pencil is singular: det(A - x * B) is zero for every x, so none of its values can be relied"
                            + " on; look for equations or unknowns that A and B both lack or repeat.");
        } else if (spectrum.details().nearlyDefective()) {
            context.warn(
                    "The largest finite values of the pencil may really be infinite, because rounding errors in A and B"
                            + " could account for them; see their errorBounds, or write the system in a form with exact zeros.");
        }
        return Presentation.sorted(spectrum, options.sort());
    }

    /** Presented, but in the order in which QZ leaves them. */
    private Spectrum byQz(Wanted wanted) {
        BalancedPencil pencil = new BalancedPencil(context, a.block, b.block, options.balance());
        Spectrum spectrum = byQz(pencil, wanted);
        boolean unproven = pencil.scaled || (pencil.leeway > 0 && !Double.isFinite(Norms.largest(spectrum.values())));
        if (!unproven || spectrum.vectors() == null || PencilRepair.ensureSmallErrors(context, a, b, spectrum)) {
            return spectrum;
        }
        BalanceMode unscaled = options.balance() == BalanceMode.BOTH ? BalanceMode.PERMUTE : BalanceMode.NONE;
        return byQz(new BalancedPencil(context, a.block, b.block, unscaled), wanted);
    }

    private Spectrum byQz(BalancedPencil pencil, Wanted wanted) {
        Spectrum raw =
                QzEigen.solve(context, pencil, wanted, options.maxIterations().orElse(Budget.DEFAULT));
        return Presentation.of(context, raw, Sort.NONE);
    }
}
