package dev.eigsh;

import dev.eigsh.internal.driver.EigenDriver;
import dev.eigsh.internal.driver.SchurDriver;
import dev.eigsh.internal.driver.Spectrum;
import dev.eigsh.internal.kernel.Block;

/** Runs the drivers that may not converge, and turns what they return into results or errors. */
final class Solvers {
    private Solvers() {}

    static Eigen eig(Block a, EigOptions options, boolean wantVectors) {
        Engine engine = Engine.current();
        if (options.threads().isPresent()) {
            engine = engine.threads(options.threads().getAsInt());
        }
        Spectrum spectrum = engine.run(a.rows, context -> EigenDriver.solve(context, a, options, wantVectors));
        Eigen eigen = new Eigen(a, spectrum.vectors(), spectrum.values(), spectrum.method());
        if (!spectrum.converged()) {
            throw new ConvergenceException(failure(options), eigen);
        }
        return eigen;
    }

    private static String failure(EigOptions options) {
        return options.maxIterations().isPresent()
                ? "The eigenvalues did not converge within maxIterations: "
                        + options.maxIterations().getAsInt() + "; raise it, or leave it out."
                : "The eigenvalues did not converge, which is a bug worth reporting; try the transpose, or balance: false.";
    }

    static Schur schur(Block a) {
        SchurDriver.Outcome outcome = Engine.compute(a, context -> SchurDriver.schur(context, a));
        Schur schur = new Schur(a, outcome.q(), outcome.t(), outcome.values());
        if (!outcome.converged()) {
            throw new ConvergenceException(failure(EigOptions.defaults()), schur);
        }
        return schur;
    }

    static QrIteration qrIteration(Block a, QrVariant variant, IterationOptions options) {
        return Engine.compute(a, context -> {
            Watch watch = new Watch(context, options);
            SchurDriver.Outcome outcome =
                    SchurDriver.iterate(watch.control, a, variant.shift().strategy, variant.reduce(), variant.implicit());
            Run run = watch.summary("QR, " + variant, outcome.converged());
            return watch.finish(new QrIteration(a, outcome.q(), outcome.t(), outcome.values(), run));
        });
    }
}
