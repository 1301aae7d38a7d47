package dev.eigsh.dsl.internal.extension;

import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.textbook.TextbookMethods;
import java.util.Map;

/** Frozen: see the package. */
public final class Iterations {
    private Iterations() {}

    public static LrIteration lr(Matrix self) {
        return TextbookMethods.lr(self);
    }

    public static LrIteration lr(Matrix self, Map<String, ?> options) {
        return TextbookMethods.lr(self, options);
    }

    public static EigenIteration jacobi(Matrix self) {
        return TextbookMethods.jacobi(self);
    }

    public static EigenIteration jacobi(Matrix self, Map<String, ?> options) {
        return TextbookMethods.jacobi(self, options);
    }

    public static EigenIteration subspaceIteration(Matrix self, int k) {
        return TextbookMethods.subspaceIteration(self, k);
    }

    public static EigenIteration subspaceIteration(Matrix self, Map<String, ?> options, int k) {
        return TextbookMethods.subspaceIteration(self, options, k);
    }

    public static Eigenpair powerIteration(Matrix self) {
        return TextbookMethods.powerIteration(self);
    }

    public static Eigenpair powerIteration(Matrix self, Map<String, ?> options) {
        return TextbookMethods.powerIteration(self, options);
    }

    public static Eigenpair inverseIteration(Matrix self, Object shift) {
        return TextbookMethods.inverseIteration(self, shift);
    }

    public static Eigenpair inverseIteration(Matrix self, Map<String, ?> options, Object shift) {
        return TextbookMethods.inverseIteration(self, options, shift);
    }

    public static Eigenpair rayleighIteration(Matrix self) {
        return TextbookMethods.rayleighIteration(self);
    }

    public static Eigenpair rayleighIteration(Matrix self, Map<String, ?> options) {
        return TextbookMethods.rayleighIteration(self, options);
    }
}
