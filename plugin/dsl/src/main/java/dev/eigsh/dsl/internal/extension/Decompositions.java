package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Decomposition;
import dev.eigsh.Eigen;
import dev.eigsh.Hessenberg;
import dev.eigsh.InvalidOptionException;
import dev.eigsh.Matrix;
import dev.eigsh.QrVariant;
import dev.eigsh.Qz;
import dev.eigsh.dsl.internal.Matrices;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.options.Tables;
import dev.eigsh.dsl.internal.options.Watched;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The decompositions that take named arguments. */
public final class Decompositions {
    private Decompositions() {}

    public static Eigen eig(Matrix self, Map<String, ?> options) {
        return self.eig(Tables.EIG.read(options));
    }

    public static Matrix eigvals(Matrix self, Map<String, ?> options) {
        return self.eigvals(Tables.EIGVALS.read(options));
    }

    public static Eigen eig(Matrix self, List<?> b) {
        return self.eig(Matrices.operand(b));
    }

    public static Matrix eigvals(Matrix self, List<?> b) {
        return self.eigvals(Matrices.operand(b));
    }

    public static Qz qz(Matrix self, List<?> b) {
        return self.qz(Matrices.operand(b));
    }

    public static Eigen eig(Matrix self, Map<String, ?> options, Object b) {
        return self.eig(Matrices.operand(b), Tables.EIG.read(options));
    }

    public static Matrix eigvals(Matrix self, Map<String, ?> options, Object b) {
        return self.eigvals(Matrices.operand(b), Tables.EIGVALS.read(options));
    }

    public static Hessenberg hessenberg(Matrix self, Map<String, ?> options) {
        return self.hessenberg(Tables.HESSENBERG.read(options));
    }

    /** The QR algorithm if there is a {@code shift}, and otherwise the QR factorization. */
    public static Decomposition qr(Matrix self, Map<String, ?> options) {
        List<String> factorization = Tables.QR_FACTORIZATION.names();
        List<String> iteration = Tables.QR_ITERATION.names();
        OptionTable.requireKnown(
                "qr",
                options,
                Stream.concat(factorization.stream(), iteration.stream()).toList());
        if (!options.containsKey("shift")) {
            refuse(options, iteration, "the QR algorithm; add a shift, as in qr(shift: 'wilkinson').");
            Tables.Factoring factoring = Tables.QR_FACTORIZATION.read(options);
            return self.qr(factoring.method(), factoring.full());
        }
        refuse(options, factorization, "the QR factorization; leave out either it or shift.");
        Watched<QrVariant> request = Tables.QR_ITERATION.read(options);
        return self.qrIteration(request.method(), request.iteration());
    }

    private static void refuse(Map<String, ?> options, List<String> misplaced, String owner) {
        for (String name : misplaced) {
            if (options.containsKey(name)) {
                throw new InvalidOptionException("The option " + name + " belongs to " + owner);
            }
        }
    }
}
