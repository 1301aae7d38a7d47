package dev.eigsh.internal.driver;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Kernels;
import dev.eigsh.internal.kernel.Memory;
import java.util.Locale;

/** {@code eig} and {@code eigvals}: checks the input, picks the path, and presents the result. */
public final class EigenDriver {
    private EigenDriver() {}

    public static Spectrum solve(Context context, Block a, EigOptions options, boolean wantVectors) {
        String operation = wantVectors ? "eig" : "eigvals";
        refuseVectorOptions(options, wantVectors);
        Checks.ready(operation, a, 0);
        boolean symmetric = isSymmetric(a, options);
        if (!symmetric) {
            refuseSymmetricOptions(a, options);
        }
        boolean extras = options.left() || options.bounds();
        Memory.require(operation, a, !wantVectors ? 1.1 : symmetric ? 3.2 : extras ? 7.2 : 4.2);
        double perCube = (symmetric ? 2 : 10) * (wantVectors ? 2.5 : 1) * (a.isComplex() ? 4 : 1);
        Kernels.prepare(context, perCube * a.rows * a.rows * a.rows);
        Spectrum raw = symmetric
                ? SymmetricEigen.solve(context, a, options, wantVectors)
                : GeneralEigen.solve(context, a, options, wantVectors);
        Spectrum spectrum = Presentation.of(context, raw, options.sort());
        if (!extras || !spectrum.converged()) {
            return spectrum;
        }
        Block left = symmetric ? spectrum.vectors() : spectrum.details().left();
        Block trust = !options.bounds()
                ? Details.ABSENT
                : symmetric ? Trust.symmetric(context, a, spectrum, options) : Trust.general(context, a, spectrum);
        return spectrum.withDetails(new Details(
                options.left() ? left : Details.ABSENT,
                trust,
                Details.ABSENT,
                spectrum.details().nearlyDefective()));
    }

    static void refuseVectorOptions(EigOptions options, boolean wantVectors) {
        if (!wantVectors && (options.left() || options.bounds())) {
            throw new InvalidOptionException("left and bounds need the vectors, which eigvals skips; use eig.");
        }
    }

    static boolean isSymmetric(Block a, EigOptions options) {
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
