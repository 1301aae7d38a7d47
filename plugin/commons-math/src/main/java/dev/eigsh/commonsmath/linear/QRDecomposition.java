package dev.eigsh.commonsmath.linear;

import dev.eigsh.commonsmath.internal.Placeholder;
import dev.eigsh.commonsmath.internal.Reflectors;
import dev.eigsh.commonsmath.internal.Rows;
import dev.eigsh.commonsmath.internal.Solvers;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Commons Math's {@link org.apache.commons.math3.linear.QRDecomposition}, on the engine's kernel: A = Q R with a square Q,
 * and with the signs of the original. Its protected methods, which work on its own array, are not called for this matrix.
 */
public class QRDecomposition extends org.apache.commons.math3.linear.QRDecomposition {

    private final Reflectors reflectors;
    private final int equations;
    private final double threshold;
    private @Nullable RealMatrix q;
    private @Nullable RealMatrix qt;
    private @Nullable RealMatrix r;
    private @Nullable RealMatrix h;

    /** Decomposes a copy of a matrix of any shape. It counts as singular only if R has an exact zero on its diagonal. */
    public QRDecomposition(RealMatrix matrix) {
        this(matrix, 0);
    }

    /** The same, where an entry on R's diagonal counts as zero up to this size. */
    public QRDecomposition(RealMatrix matrix, double threshold) {
        super(Placeholder.ORDER_ONE, threshold);
        this.reflectors = new Reflectors(Rows.of(matrix));
        this.equations = matrix.getRowDimension();
        this.threshold = threshold;
    }

    /** The orthogonal factor. */
    @Override
    public synchronized RealMatrix getQ() {
        if (q == null) {
            q = reflectors.transposedQ().transposed().toRealMatrix();
        }
        return q;
    }

    /** Its transpose. */
    @Override
    public synchronized RealMatrix getQT() {
        if (qt == null) {
            qt = reflectors.transposedQ().toRealMatrix();
        }
        return qt;
    }

    /** The upper triangular factor, in the shape of the matrix. */
    @Override
    public synchronized RealMatrix getR() {
        if (r == null) {
            r = reflectors.r().toRealMatrix();
        }
        return r;
    }

    /** The vectors of the reflections, as columns. Where the original has NaN, for a column of zeros, this has zeros. */
    @Override
    public synchronized RealMatrix getH() {
        if (h == null) {
            h = reflectors.vectors().toRealMatrix();
        }
        return h;
    }

    /** A solver for the X that minimizes ‖A X - B‖. */
    @Override
    public DecompositionSolver getSolver() {
        Solvers.Rank rank = reflectors.hasPivotUpTo(threshold) ? Solvers.Rank.SINGULAR : Solvers.Rank.FULL;
        return new Solvers(equations, rank, reflectors::solve, x -> new BlockRealMatrix(x.toArray()));
    }
}
