package dev.eigsh.commonsmath.linear;

import dev.eigsh.commonsmath.internal.DefiniteFactor;
import dev.eigsh.commonsmath.internal.Operand;
import dev.eigsh.commonsmath.internal.Placeholder;
import dev.eigsh.commonsmath.internal.Rows;
import dev.eigsh.commonsmath.internal.Solvers;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.NonSquareMatrixException;
import org.apache.commons.math3.linear.NonSymmetricMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Commons Math's {@link org.apache.commons.math3.linear.CholeskyDecomposition}, computed by the engine: A = L Lᵀ. */
public class CholeskyDecomposition extends org.apache.commons.math3.linear.CholeskyDecomposition {

    private final DefiniteFactor factor;
    private @Nullable RealMatrix l;
    private @Nullable RealMatrix lt;

    /**
     * Decomposes a copy of a matrix, with the default thresholds of Commons Math.
     *
     * @throws NonSquareMatrixException if it is not square
     * @throws NonSymmetricMatrixException if two mirrored entries differ by more than the relative threshold
     * @throws NonPositiveDefiniteMatrixException if a pivot is not above the absolute threshold
     */
    public CholeskyDecomposition(RealMatrix matrix) {
        this(matrix, DEFAULT_RELATIVE_SYMMETRY_THRESHOLD, DEFAULT_ABSOLUTE_POSITIVITY_THRESHOLD);
    }

    /** The same with other thresholds. Of the matrix, the upper triangle is used. */
    public CholeskyDecomposition(
            RealMatrix matrix, double relativeSymmetryThreshold, double absolutePositivityThreshold) {
        super(Placeholder.EMPTY, relativeSymmetryThreshold, absolutePositivityThreshold);
        Operand.requireSquare(matrix);
        factor = new DefiniteFactor(Rows.of(matrix), relativeSymmetryThreshold, absolutePositivityThreshold);
    }

    /** The lower triangular factor. */
    @Override
    public synchronized RealMatrix getL() {
        if (l == null) {
            l = factor.upper.transposed().toRealMatrix();
        }
        return l;
    }

    /** Its transpose. */
    @Override
    public synchronized RealMatrix getLT() {
        if (lt == null) {
            lt = factor.upper.toRealMatrix();
        }
        return lt;
    }

    /** The determinant. */
    @Override
    public double getDeterminant() {
        double product = 1;
        for (int i = 0; i < factor.upper.rows; i++) {
            product *= factor.upper.get(i, i) * factor.upper.get(i, i);
        }
        return product;
    }

    /** A solver of A X = B. */
    @Override
    public DecompositionSolver getSolver() {
        return new Solvers(factor.upper.rows, Solvers.Rank.FULL, factor::solve, Solvers::byRows);
    }
}
