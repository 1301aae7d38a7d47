package dev.eigsh.internal.driver;

import dev.eigsh.EigOptions;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Memory;

/** {@code eig} and {@code eigvals}: checks the input, picks the path, and presents the result. */
public final class EigenDriver {
    private EigenDriver() {}

    public static Spectrum solve(Context context, Block a, EigOptions options, boolean wantVectors) {
        String operation = wantVectors ? "eig" : "eigvals";
        Checks.ready(operation, a, 0);
        boolean symmetric = isSymmetric(a, options);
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
}
