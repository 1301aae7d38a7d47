package dev.eigsh.commonsmath.linear;

import dev.eigsh.commonsmath.internal.Placeholder;
import dev.eigsh.commonsmath.internal.Rows;
import dev.eigsh.commonsmath.internal.SingularFactors;
import dev.eigsh.commonsmath.internal.Solvers;
import java.util.Arrays;
import org.apache.commons.math3.exception.NumberIsTooLargeException;
import org.apache.commons.math3.exception.util.LocalizedFormats;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Commons Math's {@link org.apache.commons.math3.linear.SingularValueDecomposition}, computed by the engine: A = U S Vᵀ, where
 * U and V have as many columns as A's shorter side. A pair of singular vectors may have the other sign than in the original.
 */
public class SingularValueDecomposition extends org.apache.commons.math3.linear.SingularValueDecomposition {

    private final SingularFactors factors;
    private final double[] values;
    private final int longerSide;
    private @Nullable RealMatrix u;
    private @Nullable RealMatrix ut;
    private @Nullable RealMatrix s;
    private @Nullable RealMatrix v;
    private @Nullable RealMatrix vt;

    /** Decomposes a copy of a matrix of any shape. If an entry is not finite, all results are NaN. */
    public SingularValueDecomposition(RealMatrix matrix) {
        super(Placeholder.ORDER_ONE);
        factors = SingularFactors.of(Rows.of(matrix));
        values = factors.values();
        longerSide = Math.max(matrix.getRowDimension(), matrix.getColumnDimension());
    }

    /** The left singular vectors, as columns. */
    @Override
    public synchronized RealMatrix getU() {
        if (u == null) {
            u = factors.transposedU().transposed().toRealMatrix();
        }
        return u;
    }

    /** Their transpose. */
    @Override
    public synchronized RealMatrix getUT() {
        if (ut == null) {
            ut = factors.transposedU().toRealMatrix();
        }
        return ut;
    }

    /** The singular values on a diagonal. */
    @Override
    public synchronized RealMatrix getS() {
        if (s == null) {
            s = MatrixUtils.createRealDiagonalMatrix(values);
        }
        return s;
    }

    /** The right singular vectors, as columns. */
    @Override
    public synchronized RealMatrix getV() {
        if (v == null) {
            v = factors.transposedV().transposed().toRealMatrix();
        }
        return v;
    }

    /** Their transpose. */
    @Override
    public synchronized RealMatrix getVT() {
        if (vt == null) {
            vt = factors.transposedV().toRealMatrix();
        }
        return vt;
    }

    /** A copy of the singular values, descending. */
    @Override
    public double[] getSingularValues() {
        return values.clone();
    }

    /**
     * V S⁻² Vᵀ, from the singular values that are at least the given one. As in the original, a wide matrix gets only
     * the leading rows and columns of that, as many as it has rows.
     *
     * @throws NumberIsTooLargeException if there is none
     */
    @Override
    public RealMatrix getCovariance(double minSingularValue) {
        int count = (int)
                Arrays.stream(values).filter(value -> value >= minSingularValue).count();
        if (count == 0) {
            throw new NumberIsTooLargeException(
                    LocalizedFormats.TOO_LARGE_CUTOFF_SINGULAR_VALUE, minSingularValue, values[0], true);
        }
        Rows half = divided(factors.transposedV().part(0, count, 0, values.length));
        return Solvers.byRows(half.transposed().times(half));
    }

    /** Divides each row by its singular value. */
    private Rows divided(Rows rows) {
        for (int k = 0; k < rows.data.length; k++) {
            rows.data[k] /= values[k / rows.cols];
        }
        return rows;
    }

    /** The largest singular value. */
    @Override
    public double getNorm() {
        return values[0];
    }

    /** The largest singular value over the smallest. */
    @Override
    public double getConditionNumber() {
        return values[0] / values[values.length - 1];
    }

    /** The smallest singular value over the largest. */
    @Override
    public double getInverseConditionNumber() {
        return values[values.length - 1] / values[0];
    }

    /** The number of singular values above the threshold of Commons Math: ε times the longer side times the largest. */
    @Override
    public int getRank() {
        double threshold = Math.max(longerSide * values[0] * Math.ulp(1.0), Math.sqrt(Double.MIN_NORMAL));
        int rank = 0;
        while (rank < values.length && values[rank] > threshold) {
            rank++;
        }
        return rank;
    }

    /** A solver for the shortest X that minimizes ‖A X - B‖. As in the original, only a square matrix is nonsingular. */
    @Override
    public DecompositionSolver getSolver() {
        int rank = getRank();
        int used = Double.isNaN(values[0]) ? values.length : rank;
        Rows left = factors.transposedU().part(0, used, 0, factors.transposedU().cols);
        Rows right = factors.transposedV()
                .part(0, used, 0, factors.transposedV().cols)
                .transposed();
        return new Solvers(
                left.cols,
                rank == longerSide ? Solvers.Rank.FULL : Solvers.Rank.DEFICIENT,
                b -> right.times(divided(left.times(b))),
                x -> factors.transposedV().data.length > Rows.LARGEST_ROW_STORAGE
                        ? new BlockRealMatrix(x.toArray())
                        : Solvers.byRows(x));
    }
}
