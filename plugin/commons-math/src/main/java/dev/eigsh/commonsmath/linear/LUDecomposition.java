package dev.eigsh.commonsmath.linear;

import dev.eigsh.commonsmath.internal.Elimination;
import dev.eigsh.commonsmath.internal.Operand;
import dev.eigsh.commonsmath.internal.Placeholder;
import dev.eigsh.commonsmath.internal.Rows;
import dev.eigsh.commonsmath.internal.Solvers;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonSquareMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Commons Math's {@link org.apache.commons.math3.linear.LUDecomposition}, computed by the engine: P A = L U. */
public class LUDecomposition extends org.apache.commons.math3.linear.LUDecomposition {

    /** The size, in the units of the matrix, below which Commons Math takes a pivot for zero. */
    private static final double DEFAULT_THRESHOLD = 1e-11;

    private final Elimination lu;
    private @Nullable RealMatrix l;
    private @Nullable RealMatrix u;
    private @Nullable RealMatrix p;

    /**
     * Decomposes a copy of a matrix, which counts as singular if a pivot is below 1e-11.
     *
     * @throws NonSquareMatrixException if it is not square
     */
    public LUDecomposition(RealMatrix matrix) {
        this(matrix, DEFAULT_THRESHOLD);
    }

    /** The same with another threshold. */
    public LUDecomposition(RealMatrix matrix, double singularityThreshold) {
        super(Placeholder.EMPTY, singularityThreshold);
        Operand.requireSquare(matrix);
        lu = new Elimination(Rows.of(matrix), singularityThreshold);
    }

    /** The lower triangular factor, with ones on its diagonal; null if the matrix is singular. */
    @Override
    public synchronized @Nullable RealMatrix getL() {
        if (l == null && !lu.singular) {
            l = lower().toRealMatrix();
        }
        return l;
    }

    private Rows lower() {
        Rows lower = lu.factors.band(-lu.order.length, -1);
        for (int i = 0; i < lower.rows; i++) {
            lower.data[i * lower.cols + i] = 1;
        }
        return lower;
    }

    /** The upper triangular factor; null if the matrix is singular. */
    @Override
    public synchronized @Nullable RealMatrix getU() {
        if (u == null && !lu.singular) {
            u = lu.factors.band(0, lu.order.length).toRealMatrix();
        }
        return u;
    }

    /** The permutation of the rows; null if the matrix is singular. */
    @Override
    public synchronized @Nullable RealMatrix getP() {
        if (p == null && !lu.singular) {
            p = lu.permuted(Rows.identity(lu.order.length)).toRealMatrix();
        }
        return p;
    }

    /** For each row of L U, the row of A that it stands for. */
    @Override
    public int[] getPivot() {
        return lu.order.clone();
    }

    /** The determinant, which is 0 if the matrix counts as singular. */
    @Override
    public double getDeterminant() {
        double product = lu.even ? 1 : -1;
        for (int i = 0; i < lu.order.length; i++) {
            product *= lu.factors.get(i, i);
        }
        return lu.singular ? 0 : product;
    }

    /** A solver of A X = B. */
    @Override
    public DecompositionSolver getSolver() {
        return new Solvers(
                lu.order.length, lu.singular ? Solvers.Rank.SINGULAR : Solvers.Rank.FULL, lu::solve, Solvers::byRows);
    }
}
