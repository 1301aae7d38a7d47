package dev.eigsh.commonsmath;

import dev.eigsh.commonsmath.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The same as {@link EigenDecomposition}, under a name that can stand beside that of Commons Math in one file.
 *
 * <pre>{@code EigenDecomposition eigen = new QrEigenDecomposition(matrix);}</pre>
 */
public final class QrEigenDecomposition extends EigenDecomposition {

    /** Decomposes a copy of a square matrix. */
    public QrEigenDecomposition(RealMatrix matrix) {
        super(matrix);
    }

    /**
     * The same as {@link #QrEigenDecomposition(RealMatrix)}.
     *
     * @deprecated the tolerance is ignored, as it is in Commons Math
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public QrEigenDecomposition(RealMatrix matrix, double splitTolerance) {
        this(matrix);
    }

    /** Decomposes the symmetric tridiagonal matrix with this diagonal and these entries beside it. */
    public QrEigenDecomposition(double[] main, double[] secondary) {
        super(main, secondary);
    }

    /**
     * The same as {@link #QrEigenDecomposition(double[], double[])}.
     *
     * @deprecated the tolerance is ignored, as it is in Commons Math
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public QrEigenDecomposition(double[] main, double[] secondary, double splitTolerance) {
        this(main, secondary);
    }
}
