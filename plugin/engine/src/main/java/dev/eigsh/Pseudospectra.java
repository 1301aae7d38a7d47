package dev.eigsh;

import dev.eigsh.internal.problem.function.PseudospectraProblem;
import dev.eigsh.internal.serial.StoredFields;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.text.Numbers;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * The smallest singular value of zI - A on a grid of points z. Where it is at most ε, z is an eigenvalue of a matrix
 * within ε of A. Immutable.
 */
public final class Pseudospectra implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient PseudospectraProblem.Grid grid;

    Pseudospectra(PseudospectraProblem.Grid grid) {
        this.grid = grid;
    }

    /** The real parts of the grid, ascending, in a column. */
    public Matrix re() {
        return Matrix.sharing(grid.re());
    }

    /** The imaginary parts of the grid, ascending, in a column. */
    public Matrix im() {
        return Matrix.sharing(grid.im());
    }

    /**
     * The singular values, to about three digits where they are above the rounding level of A. There is a row for each
     * imaginary part and a column for each real one.
     */
    public Matrix sigma() {
        return Matrix.sharing(grid.sigma());
    }

    /** The eigenvalues, in ascending order. */
    public Matrix values() {
        return Matrix.sharing(grid.values());
    }

    /** The size and the ranges of the grid. */
    @Override
    public String toString() {
        return "Pseudospectra: sigma on " + grid.sigma().shape() + " points, with re in " + range(re()) + " and im in "
                + range(im());
    }

    private static String range(Matrix axis) {
        return "[" + Numbers.real(axis.get(0), Display.SHORT) + ", " + Numbers.real(axis.get(-1), Display.SHORT) + "]";
    }

    private Object writeReplace() {
        return new Stored(Stored.Kind.PSEUDOSPECTRA, grid.sigma(), grid.re(), grid.im(), grid.values());
    }

    static Pseudospectra read(Block sigma, StoredFields.Reader in) throws IOException {
        return new Pseudospectra(new PseudospectraProblem.Grid(
                in.block(sigma.cols, 1), in.block(sigma.rows, 1), sigma, in.block(StoredFields.ANY, 1)));
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredFields.bypassed();
    }
}
