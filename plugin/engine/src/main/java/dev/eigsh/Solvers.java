package dev.eigsh;

import dev.eigsh.internal.driver.Checks;
import dev.eigsh.internal.driver.Details;
import dev.eigsh.internal.driver.EigenDriver;
import dev.eigsh.internal.driver.IterationDriver;
import dev.eigsh.internal.driver.PencilDriver;
import dev.eigsh.internal.driver.SchurDriver;
import dev.eigsh.internal.driver.Spectrum;
import dev.eigsh.internal.driver.SvdDriver;
import dev.eigsh.internal.iteration.VectorIteration;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the drivers that may not converge, and turns what they return into results or errors. */
final class Solvers {
    private Solvers() {}

    static Eigen eig(Block a, Labels labels, EigOptions options, boolean wantVectors) {
        return eigen(
                a, Details.ABSENT, labels, options, context -> EigenDriver.solve(context, a, options, wantVectors));
    }

    static Eigen eig(Block a, Block b, Labels labels, EigOptions options, boolean wantVectors) {
        String operation = wantVectors ? "eig" : "eigvals";
        return eigen(
                a, b, labels, options, context -> new PencilDriver(context, operation, a, b).eig(options, wantVectors));
    }

    static Qz qz(Block a, Block b) {
        PencilDriver.Form form = Engine.compute(a, context -> new PencilDriver(context, "qz", a, b).qz());
        Qz qz = new Qz(
                a,
                b,
                form.qAndS().q(),
                form.zAndT().q(),
                form.qAndS().form(),
                form.zAndT().form());
        if (!form.converged()) {
            throw new ConvergenceException(failure(EigOptions.defaults()), qz);
        }
        return qz;
    }

    private static Eigen eigen(
            Block a, Block b, Labels labels, EigOptions options, Function<Context, Spectrum> driver) {
        Engine engine = Engine.current();
        if (options.threads().isPresent()) {
            engine = engine.threads(options.threads().getAsInt());
        }
        Spectrum spectrum = engine.run(a.rows, driver);
        Eigen eigen = new Eigen(a, b, spectrum, labels.ofEigenvectors());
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
        Schur schur = new Schur(a, outcome.q(), outcome.t(), outcome.values(), 0);
        if (!outcome.converged()) {
            throw new ConvergenceException(failure(EigOptions.defaults()), schur);
        }
        return schur;
    }

    static Svd svd(Block a, SvdDriver.Vectors vectors) {
        SvdDriver.Outcome outcome = Engine.compute(a, context -> SvdDriver.svd(context, a, vectors));
        Checks.converged("svdvals", outcome.converged() || vectors != SvdDriver.Vectors.NONE);
        Svd svd = new Svd(a, outcome.u(), outcome.values(), outcome.v());
        if (!outcome.converged()) {
            throw new ConvergenceException(
                    "The singular values did not converge, which is a bug worth reporting; try the transpose.", svd);
        }
        return svd;
    }

    static QrIteration qrIteration(Block a, QrVariant variant, IterationOptions options) {
        return watched(a, options, watch -> {
            SchurDriver.Outcome outcome = SchurDriver.iterate(
                    watch.control, a, variant.shift().strategy, variant.reduce(), variant.implicit());
            Run run = watch.summary("QR, " + variant, outcome.converged());
            return new QrIteration(a, outcome.q(), outcome.t(), outcome.values(), run);
        });
    }

    static LrIteration lr(Block a, Shift shift, IterationOptions options) {
        return watched(a, options, watch -> {
            SchurDriver.Outcome outcome = IterationDriver.lr(watch.control, a, shift.strategy);
            Run run = watch.summary("LR, shift " + shift, outcome.converged());
            return new LrIteration(a, outcome.q(), outcome.t(), outcome.values(), run);
        });
    }

    static EigenIteration jacobi(Block a, JacobiOrder order, IterationOptions options) {
        String name = "Jacobi, " + order.name().toLowerCase(Locale.ROOT);
        return watched(a, options, watch -> pairs(a, watch, name, IterationDriver.jacobi(watch.control, a, order)));
    }

    static EigenIteration subspace(Block a, int k, Shift shift, IterationOptions options) {
        String name = "subspace iteration, shift " + shift;
        return watched(
                a,
                options,
                watch -> pairs(a, watch, name, IterationDriver.subspace(watch.control, a, k, shift.strategy)));
    }

    private static EigenIteration pairs(Block a, Watch watch, String name, IterationDriver.Pairs pairs) {
        Spectrum found = pairs.spectrum();
        Run run = watch.summary(name, found.converged());
        return new EigenIteration(a, found.vectors(), found.values(), pairs.q(), pairs.t(), run);
    }

    static Eigenpair power(Block a, @Nullable Matrix start, IterationOptions options) {
        return pair(a, "powerIteration", "power iteration", start, options, VectorIteration::power);
    }

    static Eigenpair inverse(Block a, Complex shift, @Nullable Matrix start, IterationOptions options) {
        OptionChecks.finite("The shift", shift);
        return pair(a, "inverseIteration", "inverse iteration", start, options, iteration -> iteration.inverse(shift));
    }

    static Eigenpair rayleigh(Block a, @Nullable Matrix start, IterationOptions options) {
        return pair(a, "rayleighIteration", "Rayleigh quotient iteration", start, options, VectorIteration::rayleigh);
    }

    private static Eigenpair pair(
            Block a,
            String operation,
            String name,
            @Nullable Matrix start,
            IterationOptions options,
            Predicate<VectorIteration> method) {
        return watched(a, options, watch -> {
            IterationDriver.Pair pair =
                    IterationDriver.vector(watch.control, operation, a, start == null ? null : start.frozen(), method);
            return new Eigenpair(a, pair.vector(), pair.value(), watch.summary(name, pair.converged()));
        });
    }

    private static <T extends Iteration> T watched(Block a, IterationOptions options, Function<Watch, T> iteration) {
        return Engine.compute(a, context -> {
            Watch watch = new Watch(context, options);
            return watch.finish(iteration.apply(watch));
        });
    }
}
