package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Complex;
import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.JacobiOrder;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.Shift;
import dev.eigsh.dsl.internal.Scalars;
import dev.eigsh.dsl.internal.options.Tables;
import dev.eigsh.dsl.internal.options.Watched;
import java.util.Map;
import java.util.Optional;

/** The textbook iterations beside the QR algorithm, with and without named arguments. */
public final class Iterations {
    private Iterations() {}

    public static LrIteration lr(Matrix self) {
        return lr(self, Map.of());
    }

    public static LrIteration lr(Matrix self, Map<String, ?> options) {
        Watched<Shift> request = Tables.LR.read(options);
        return self.lr(request.method(), request.iteration());
    }

    public static EigenIteration jacobi(Matrix self) {
        return jacobi(self, Map.of());
    }

    public static EigenIteration jacobi(Matrix self, Map<String, ?> options) {
        Watched<JacobiOrder> request = Tables.JACOBI.read(options);
        return self.jacobi(request.method(), request.iteration());
    }

    public static EigenIteration subspaceIteration(Matrix self, int k) {
        return subspaceIteration(self, Map.of(), k);
    }

    public static EigenIteration subspaceIteration(Matrix self, Map<String, ?> options, int k) {
        Watched<Shift> request = Tables.SUBSPACE_ITERATION.read(options);
        return self.subspaceIteration(k, request.method(), request.iteration());
    }

    public static Eigenpair powerIteration(Matrix self) {
        return powerIteration(self, Map.of());
    }

    public static Eigenpair powerIteration(Matrix self, Map<String, ?> options) {
        Watched<Optional<Matrix>> request = Tables.POWER_ITERATION.read(options);
        return self.powerIteration(request.method().orElse(null), request.iteration());
    }

    public static Eigenpair inverseIteration(Matrix self, Object shift) {
        return inverseIteration(self, Map.of(), shift);
    }

    public static Eigenpair inverseIteration(Matrix self, Map<String, ?> options, Object shift) {
        Complex tau = Scalars.number(shift)
                .orElseThrow(() -> new InvalidOptionException(
                        "inverseIteration needs a number near the wanted eigenvalue, as in inverseIteration(2.5)."));
        Watched<Optional<Matrix>> request = Tables.INVERSE_ITERATION.read(options);
        return self.inverseIteration(tau, request.method().orElse(null), request.iteration());
    }

    public static Eigenpair rayleighIteration(Matrix self) {
        return rayleighIteration(self, Map.of());
    }

    public static Eigenpair rayleighIteration(Matrix self, Map<String, ?> options) {
        Watched<Optional<Matrix>> request = Tables.RAYLEIGH_ITERATION.read(options);
        return self.rayleighIteration(request.method().orElse(null), request.iteration());
    }
}
