package dev.eigsh.bench;

import dev.eigsh.EigOptions;
import dev.eigsh.Matrix;

/** eigsh's own jobs. */
final class Eigsh {
    private Eigsh() {}

    static Job<?> eig(Problem problem, int threads) {
        return eig(problem, EigOptions.defaults().threads(threads));
    }

    static Job<?> eig(Problem problem, EigOptions options) {
        Matrix a = problem.a();
        if (!problem.vectors()) {
            return new Job<>(() -> a.eigvals(options), values -> Answers.checkValues("eigsh", a, values));
        }
        return new Job<>(() -> a.eig(options), e -> {
            Answers.checkValues("eigsh", a, e.values());
            Answers.require("eigsh", e.residual());
        });
    }
}
