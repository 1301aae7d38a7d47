package dev.eigsh.dsl.internal.schur;

import static dev.eigsh.dsl.internal.options.GroovyTypes.CLOSURE;
import static dev.eigsh.dsl.internal.options.ValueType.FLAG;
import static dev.eigsh.dsl.internal.options.ValueType.oneOf;

import dev.eigsh.Complex;
import dev.eigsh.Hessenberg;
import dev.eigsh.HessenbergMethod;
import dev.eigsh.Matrix;
import dev.eigsh.Qz;
import dev.eigsh.Schur;
import dev.eigsh.dsl.internal.options.OptionTable;
import dev.eigsh.dsl.internal.value.Closures;
import dev.eigsh.dsl.internal.value.Matrices;
import dev.eigsh.dsl.internal.value.Scalars;
import groovy.lang.Closure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;

/** The Schur forms of a matrix and of a pencil, their order, and the reduction that leads to them. */
public final class SchurMethods {
    private SchurMethods() {}

    public static Schur schur(Matrix self, Map<String, ?> options) {
        Tables.SchurArguments given = Tables.SCHUR.read(options);
        Schur form = given.complex() ? self.schur().toComplex() : self.schur();
        return given.select().map(choice -> reorder(form, choice)).orElse(form);
    }

    public static Schur reorder(Schur self, Closure<?> choice) {
        return self.reorder(asPredicate(choice, self.values()));
    }

    public static int getSelected(Schur self) {
        return self.selected();
    }

    public static Matrix getValues(Schur self) {
        return self.values();
    }

    public static Qz qz(Matrix self, List<?> b) {
        return self.qz(Matrices.operand(b));
    }

    public static Qz qz(Matrix self, Map<String, ?> options, Object b) {
        Optional<Closure<?>> select = Tables.QZ.read(options);
        Qz form = self.qz(Matrices.operand(b));
        return select.map(choice -> reorder(form, choice)).orElse(form);
    }

    public static Qz reorder(Qz self, Closure<?> choice) {
        return self.reorder(asPredicate(choice, self.values()));
    }

    public static int getSelected(Qz self) {
        return self.selected();
    }

    public static Matrix getValues(Qz self) {
        return self.values();
    }

    public static Hessenberg hessenberg(Matrix self, Map<String, ?> options) {
        return self.hessenberg(Tables.HESSENBERG.read(options));
    }

    /** The closure gets each value as {@code values[k]} would give it, and its result counts by Groovy's truth. */
    private static Predicate<Complex> asPredicate(Closure<?> choice, Matrix values) {
        return value -> DefaultTypeTransformation.castToBoolean(Closures.call(choice, Scalars.ofKind(value, values)));
    }

    private static final class Tables {
        private static final String SELECTS = "is true for the values that are to come first";

        /** The arguments of {@code schur}. */
        record SchurArguments(boolean complex, Optional<Closure<?>> select) {}

        static final OptionTable<SchurArguments> SCHUR = OptionTable.of(
                        "schur", new SchurArguments(false, Optional.empty()))
                .with(
                        "complex",
                        FLAG,
                        (given, complex) -> new SchurArguments(complex, given.select()),
                        "makes a real matrix's T triangular (default false)")
                .with(
                        "select",
                        CLOSURE,
                        (given, choice) -> new SchurArguments(given.complex(), Optional.of(choice)),
                        SELECTS);

        static final OptionTable<Optional<Closure<?>>> QZ = OptionTable.of("qz", Optional.<Closure<?>>empty())
                .with("select", CLOSURE, (none, choice) -> Optional.of(choice), SELECTS);

        static final OptionTable<HessenbergMethod> HESSENBERG = OptionTable.of(
                        "hessenberg", HessenbergMethod.HOUSEHOLDER)
                .with(
                        "method",
                        oneOf(List.of(HessenbergMethod.values())),
                        (unset, method) -> method,
                        "how zeros are made (default 'householder')");
    }
}
