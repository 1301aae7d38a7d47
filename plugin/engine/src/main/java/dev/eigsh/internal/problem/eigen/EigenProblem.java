package dev.eigsh.internal.problem.eigen;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code eig} and {@code eigvals}: picks the path, and presents the result. */
public final class EigenProblem {
    private EigenProblem() {}

    public static Problem<Spectrum> eig(Block a, EigOptions options) {
        Wanted wanted = options.left() || options.bounds() ? Wanted.BOTH_SIDES : Wanted.RIGHT_VECTORS;
        return of(Operand.square("eig", a), options, wanted);
    }

    public static Problem<Spectrum> eigvals(Block a, EigOptions options) {
        refuseVectorOptions(options);
        return of(Operand.square("eigvals", a), options, Wanted.VALUES);
    }

    /** With the default options, for a step of another problem. */
    public static Problem<Spectrum> of(Operand a, Wanted wanted) {
        return of(a, EigOptions.defaults(), wanted);
    }

    static Problem<Spectrum> of(Operand a, EigOptions options, Wanted wanted) {
        Problem<Spectrum> problem;
        if (options.refine()) {
            problem = RefinedEigen.of(a, options);
        } else if (isSymmetric(a.block, options)) {
            problem = new Problem<>(
                    a,
                    SymmetricEigen.cost(a.block, options, wanted),
                    context -> symmetric(context, a, options, wanted));
        } else {
            refuseSymmetricOptions(a.block, options);
            problem = new Problem<>(
                    a, GeneralEigen.cost(a.block, wanted), context -> general(context, a, options, wanted));
        }
        return limitedBy(options, problem);
    }

    /** Applies the options that say how a problem may run: its threads, and the limit that its error speaks of. */
    public static Problem<Spectrum> limitedBy(EigOptions options, Problem<Spectrum> problem) {
        return problem.onThreads(options.threads()).failingWith(found -> found.converged() ? null : failure(options));
    }

    public static String failure(EigOptions options) {
        return options.maxIterations().isPresent()
                ? "The eigenvalues did not converge within maxIterations: "
                        + options.maxIterations().getAsInt() + "; raise it, or leave it out."
                : "The eigenvalues did not converge, which is a bug worth reporting; try the transpose, or balance: false.";
    }

    /** For a matrix that counts as symmetric. Its left vectors are its right ones. */
    public static Spectrum symmetric(Context context, Operand a, EigOptions options, Wanted wanted) {
        Spectrum spectrum = Presentation.of(context, SymmetricEigen.solve(context, a, options, wanted), options.sort());
        if (!wanted.left() || !spectrum.converged()) {
            return spectrum;
        }
        Block bounds = options.bounds() ? ErrorBounds.symmetric(context, a, spectrum, options) : null;
        return withExtras(spectrum, options.left() ? spectrum.vectors() : null, bounds);
    }

    private static Spectrum general(Context context, Operand a, EigOptions options, Wanted wanted) {
        Spectrum spectrum = Presentation.of(context, GeneralEigen.solve(context, a, options, wanted), options.sort());
        Block left = spectrum.details().left();
        if (left == null) {
            return spectrum;
        }
        Block bounds = options.bounds() ? ErrorBounds.general(context, a, spectrum, left) : null;
        return withExtras(spectrum, options.left() ? left : null, bounds);
    }

    private static Spectrum withExtras(Spectrum spectrum, @Nullable Block left, @Nullable Block bounds) {
        return spectrum.withDetails(spectrum.details().with(left, bounds));
    }

    public static void refuseVectorOptions(EigOptions options) {
        if (options.left() || options.bounds()) {
            throw new InvalidOptionException("left and bounds need the vectors, which eigvals skips; use eig.");
        }
    }

    public static boolean isSymmetric(Block a, EigOptions options) {
        if (options.symmetric().isEmpty()) {
            return Symmetry.holds(a);
        }
        if (options.symmetric().get()) {
            Symmetry.requireNearly(a);
        }
        return options.symmetric().get();
    }

    static void refuseSymmetricOptions(Block a, EigOptions options) {
        boolean general = options.method() == EigMethod.AUTO || options.method() == EigMethod.QR;
        if (general && !Selection.isAsked(options)) {
            return;
        }
        String option = !general
                ? "method: '" + options.method().name().toLowerCase(Locale.ROOT) + "'"
                : options.index().isPresent() ? "index" : "between";
        if (options.symmetric().isEmpty()) {
            Symmetry.require(option, a, "leave the option out, or add symmetric: true if that is only noise");
        }
        throw new InvalidOptionException(
                option + " is for symmetric matrices, but symmetric: false was given; drop one.");
    }
}
