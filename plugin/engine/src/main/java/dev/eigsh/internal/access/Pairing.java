package dev.eigsh.internal.access;

import dev.eigsh.Engine;
import dev.eigsh.internal.storage.Labels;
import java.util.List;

/** Warns where rows are paired by position, though their labels say that they are in another order. */
public final class Pairing {

    private Pairing() {}

    /** For two matrices that are combined entry by entry, as in a sum or a pencil. */
    public static void ofEntries(String operation, Labels first, Labels second) {
        if (Labels.arePermuted(first.rows(), second.rows()) || Labels.arePermuted(first.cols(), second.cols())) {
            warnOfOperands(operation);
        }
    }

    /** The eigenvalues of one matrix change if only its columns are reordered. */
    public static void ofSquare(String operation, Labels labels) {
        if (Labels.arePermuted(labels.rows(), labels.cols())) {
            Engine.current()
                    .warn(operation
                            + " pairs rows and columns by position, but they have the same labels in another order;"
                            + " write A[A.colLabels, 0..-1] to put them in one.");
        }
    }

    /** For A x = b. */
    public static void ofEquations(List<String> left, List<String> right) {
        if (Labels.arePermuted(left, right)) {
            warnOfOperands("solve");
        }
    }

    private static void warnOfOperands(String operation) {
        Engine.current()
                .warn(operation + " pairs entries by position, but its operands have the same labels in another order;"
                        + " index one of them by the other's labels first.");
    }
}
