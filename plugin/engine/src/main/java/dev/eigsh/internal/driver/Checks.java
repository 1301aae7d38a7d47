package dev.eigsh.internal.driver;

import dev.eigsh.ConvergenceException;
import dev.eigsh.NonFiniteException;
import dev.eigsh.ShapeException;
import dev.eigsh.StructureException;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Memory;
import dev.eigsh.internal.kernel.Norms;

/** What an operation needs of its input, with the sentence for each way of not having it. */
public final class Checks {
    private Checks() {}

    /** A is square and finite, and the heap has room for so many more matrices like it. */
    public static void ready(String operation, Block a, double copies) {
        square(operation, a);
        finite(operation, a);
        Memory.require(operation, a, copies);
    }

    public static void square(String operation, Block a) {
        if (a.rows != a.cols) {
            throw new ShapeException(operation + " needs a square matrix, but this one is " + a.shape() + ".");
        }
    }

    public static void real(String operation, Block a, String wayOut) {
        if (a.isComplex()) {
            throw new StructureException(operation + " needs a real matrix, but this one is complex; " + wayOut + ".");
        }
    }

    public static void sameShape(String operation, Block a, Block b) {
        if (a.rows != b.rows || a.cols != b.cols) {
            throw new ShapeException(operation + " needs two matrices of one shape, but they are " + a.shape() + " and "
                    + b.shape() + ".");
        }
    }

    public static void finite(String operation, Block a) {
        if (Double.isFinite(Norms.largest(a))) {
            return;
        }
        for (int i = 0; i < a.rows; i++) {
            for (int j = 0; j < a.cols; j++) {
                double part = Double.isFinite(a.get(i, j)) ? a.getIm(i, j) : a.get(i, j);
                if (!Double.isFinite(part)) {
                    throw new NonFiniteException(operation + " needs finite entries, but entry [" + i + ", " + j
                            + "] is " + part + "; replace it with a number.");
                }
            }
        }
    }

    /** For an iteration inside the operation, whose state would be of no use to the caller. */
    public static void converged(String operation, boolean converged) {
        if (!converged) {
            throw new ConvergenceException("The QR iteration in " + operation
                    + " did not converge, which is a bug worth reporting; try the transpose.");
        }
    }

    /** Passes a result on, unless it has overflowed. */
    public static Block inRange(String operation, Block result) {
        if (!Double.isFinite(Norms.largest(result))) {
            throw new NonFiniteException(
                    "The result of " + operation + " is beyond the range of a double; scale the matrix first.");
        }
        return result;
    }
}
