package dev.eigsh.internal.driver;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Memory;
import java.util.Locale;

/** {@code eig} and {@code eigvals}: checks the input, picks the path, and presents the result. */
public final class EigenDriver {
    private EigenDriver() {}

    public static Spectrum solve(Context context, Block a, EigOptions options, boolean wantVectors) {
        String operation = wantVectors ? "eig" : "eigvals";
        Checks.ready(operation, a, 0);
        boolean symmetric = isSymmetric(a, options);
        if (!symmetric) {
            refuseSymmetricOptions(a, options);
        }
        Memory.require(operation, a, !wantVectors ? 1.1 : symmetric ? 3.2 : 4.2);
        int limit = options.maxIterations().orElse(Budget.DEFAULT);
        Spectrum raw = symmetric
                ? SymmetricEigen.solve(context, a, options, wantVectors)
                : GeneralEigen.solve(context, a, options.balance(), wantVectors, limit);
        return Presentation.of(context, raw, options.sort());
    }

    private static boolean isSymmetric(Block a, EigOptions options) {
        if (options.symmetric().isEmpty()) {
            return Symmetry.holds(a);
        }
        if (options.symmetric().get()) {
            Symmetry.requireNearly(a);
        }
        return options.symmetric().get();
    }

    private static void refuseSymmetricOptions(Block a, EigOptions options) {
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
