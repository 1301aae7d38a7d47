package dev.eigsh;

import dev.eigsh.internal.problem.Residuals;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import dev.eigsh.internal.text.ResultText;
import dev.eigsh.internal.text.Style;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A serializable decomposition of a matrix, which it keeps so that the residual can wait until it is asked for. It is
 * the type that the compiler infers for a mix of results, as in {@code List.of(a.schur(), a.qr())}. Only eigsh extends
 * it.
 */
public abstract class Result implements Decomposition, Serializable {
    private static final long serialVersionUID = 1L;

    /** Never written as it is: {@link Stored} stands in for the whole result. */
    final transient Block source;

    /** Those of the source, for an iteration. They are set before anyone else sees the result. */
    private transient Labels labels = Labels.NONE;

    Result(Block source) {
        this.source = source;
    }

    static <R extends Result> R labelled(R result, Labels labels) {
        ((Result) result).labels = labels;
        return result;
    }

    /** Vectors whose entries belong to the source's columns. */
    Matrix withRowNames(Block vectors) {
        return Matrix.sharing(vectors, labels.ofEigenvectors());
    }

    /** The first line of its text: what it is, and the identity that holds. */
    abstract String title();

    /** The error in that identity. */
    abstract double measure(Residuals residuals);

    /** Its kind, and its fields in the order in which its own {@code read} takes them. */
    abstract Stored stored();

    /** What its text shows: the parts, and perhaps more. */
    Map<String, Object> shownParts() {
        return parts();
    }

    String text(Style style) {
        return ResultText.of(title(), shownParts(), style);
    }

    static boolean[] chosen(Block values, Predicate<Complex> choice) {
        boolean[] chosen = new boolean[values.rows];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = choice.test(values.entry(k, 0));
        }
        return chosen;
    }

    @SafeVarargs
    static Map<String, Object> named(Map.Entry<String, ?>... entries) {
        Map<String, Object> parts = new LinkedHashMap<>();
        for (Map.Entry<String, ?> entry : entries) {
            parts.put(entry.getKey(), entry.getValue());
        }
        return Collections.unmodifiableMap(parts);
    }

    @Override
    public double residual() {
        return Residuals.of(source, this::measure).run();
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }

    final Object writeReplace() {
        return labels.equals(Labels.NONE) ? stored() : stored().withLabels(labels);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredFields.bypassed();
    }

    private void readObjectNoData() throws InvalidObjectException {
        throw StoredFields.bypassed();
    }
}
