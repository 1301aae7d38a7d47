package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.Schur;
import dev.eigsh.Svd;
import dev.eigsh.dsl.internal.Scalars;
import dev.eigsh.dsl.internal.options.ToolTables;
import groovy.lang.Closure;
import java.util.Map;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;

/** Reordering, the SVD and pseudospectra, with closures and named arguments, and the parts of their results. */
public final class SchurTools {
    private SchurTools() {}

    public static Schur schur(Matrix self, Map<String, ?> options) {
        ToolTables.Ordering ordering = ToolTables.SCHUR.read(options);
        Schur form = ordering.complex() ? self.schur().toComplex() : self.schur();
        return ordering.select().map(choice -> reorder(form, choice)).orElse(form);
    }

    /** The closure gets each value as {@code values[k]} would give it, and its result counts by Groovy's truth. */
    public static Schur reorder(Schur self, Closure<?> choice) {
        boolean complex = self.values().isComplex();
        return self.reorder(
                value -> DefaultTypeTransformation.castToBoolean(choice.call(Scalars.narrow(value, complex))));
    }

    public static int getSelected(Schur self) {
        return self.selected();
    }

    public static Svd svd(Matrix self, Map<String, ?> options) {
        return self.svd(ToolTables.SVD.read(options));
    }

    public static Matrix getValues(Svd self) {
        return self.values();
    }

    public static Matrix getV(Svd self) {
        return self.v();
    }

    public static int rank(Matrix self, Map<String, ?> options) {
        return ToolTables.RANK.read(options).map(self::rank).orElseGet(self::rank);
    }

    public static Matrix pinv(Matrix self, Map<String, ?> options) {
        return ToolTables.PINV.read(options).map(self::pinv).orElseGet(self::pinv);
    }

    public static Pseudospectra pseudospectra(Matrix self, Map<String, ?> options) {
        return self.pseudospectra(ToolTables.PSEUDOSPECTRA.read(options));
    }

    public static Matrix getRe(Pseudospectra self) {
        return self.re();
    }

    public static Matrix getIm(Pseudospectra self) {
        return self.im();
    }

    public static Matrix getSigma(Pseudospectra self) {
        return self.sigma();
    }

    public static Matrix getValues(Pseudospectra self) {
        return self.values();
    }
}
