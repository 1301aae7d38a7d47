package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Decomposition;
import dev.eigsh.Eigen;
import dev.eigsh.Hessenberg;
import dev.eigsh.Matrix;
import dev.eigsh.Qz;
import dev.eigsh.dsl.internal.eigen.EigenMethods;
import dev.eigsh.dsl.internal.schur.SchurMethods;
import dev.eigsh.dsl.internal.textbook.TextbookMethods;
import java.util.List;
import java.util.Map;

/** Frozen: see the package. */
public final class Decompositions {
    private Decompositions() {}

    public static Eigen eig(Matrix self, Map<String, ?> options) {
        return EigenMethods.eig(self, options);
    }

    public static Matrix eigvals(Matrix self, Map<String, ?> options) {
        return EigenMethods.eigvals(self, options);
    }

    public static Eigen eig(Matrix self, List<?> b) {
        return EigenMethods.eig(self, b);
    }

    public static Matrix eigvals(Matrix self, List<?> b) {
        return EigenMethods.eigvals(self, b);
    }

    public static Qz qz(Matrix self, List<?> b) {
        return SchurMethods.qz(self, b);
    }

    public static Eigen eig(Matrix self, Map<String, ?> options, Object b) {
        return EigenMethods.eig(self, options, b);
    }

    public static Matrix eigvals(Matrix self, Map<String, ?> options, Object b) {
        return EigenMethods.eigvals(self, options, b);
    }

    public static Hessenberg hessenberg(Matrix self, Map<String, ?> options) {
        return SchurMethods.hessenberg(self, options);
    }

    public static Decomposition qr(Matrix self, Map<String, ?> options) {
        return TextbookMethods.qr(self, options);
    }
}
