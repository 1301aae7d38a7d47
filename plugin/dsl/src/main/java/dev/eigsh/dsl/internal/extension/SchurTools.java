package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.Schur;
import dev.eigsh.Svd;
import dev.eigsh.dsl.internal.pseudospectra.PseudospectraMethods;
import dev.eigsh.dsl.internal.schur.SchurMethods;
import dev.eigsh.dsl.internal.svd.SvdMethods;
import groovy.lang.Closure;
import java.util.Map;

/** Frozen: see the package. */
public final class SchurTools {
    private SchurTools() {}

    public static Schur schur(Matrix self, Map<String, ?> options) {
        return SchurMethods.schur(self, options);
    }

    public static Schur reorder(Schur self, Closure<?> choice) {
        return SchurMethods.reorder(self, choice);
    }

    public static int getSelected(Schur self) {
        return SchurMethods.getSelected(self);
    }

    public static Svd svd(Matrix self, Map<String, ?> options) {
        return SvdMethods.svd(self, options);
    }

    public static Matrix getValues(Svd self) {
        return SvdMethods.getValues(self);
    }

    public static Matrix getV(Svd self) {
        return SvdMethods.getV(self);
    }

    public static int rank(Matrix self, Map<String, ?> options) {
        return SvdMethods.rank(self, options);
    }

    public static Matrix pinv(Matrix self, Map<String, ?> options) {
        return SvdMethods.pinv(self, options);
    }

    public static Pseudospectra pseudospectra(Matrix self, Map<String, ?> options) {
        return PseudospectraMethods.pseudospectra(self, options);
    }

    public static Matrix getRe(Pseudospectra self) {
        return PseudospectraMethods.getRe(self);
    }

    public static Matrix getIm(Pseudospectra self) {
        return PseudospectraMethods.getIm(self);
    }

    public static Matrix getSigma(Pseudospectra self) {
        return PseudospectraMethods.getSigma(self);
    }

    public static Matrix getValues(Pseudospectra self) {
        return PseudospectraMethods.getValues(self);
    }
}
