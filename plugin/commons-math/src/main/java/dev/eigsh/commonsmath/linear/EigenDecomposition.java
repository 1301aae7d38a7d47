package dev.eigsh.commonsmath.linear;

import dev.eigsh.EigOptions;
import dev.eigsh.Eigen;
import dev.eigsh.Matrix;
import dev.eigsh.Sort;
import dev.eigsh.commonsmath.CommonsMath;
import dev.eigsh.commonsmath.internal.Eigenpairs;
import dev.eigsh.commonsmath.internal.Noise;
import dev.eigsh.commonsmath.internal.Operand;
import dev.eigsh.commonsmath.internal.Solvers;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.exception.MathUnsupportedOperationException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonSquareMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Commons Math's {@link org.apache.commons.math3.linear.EigenDecomposition}, computed by the engine: A V = V D.
 *
 * <pre>{@code EigenDecomposition eigen = new EigenDecomposition(matrix);}</pre>
 *
 * <p>A symmetric matrix has descending values and an orthogonal V. Any other has its values in the order of its Schur
 * form. There a + bi with b &gt; 0 comes just before its conjugate, the pair has the block [[a, b], [-b, a]] in D, and
 * its two columns of V are the real and the imaginary part of the first one's vector. Every eigenvector has length 1,
 * and its largest entry is real and positive.
 *
 * <p>An imaginary part, an eigenvalue or an asymmetry that is only rounding noise counts as zero. Noise is judged beside the
 * entries that it comes from, so the 1 in diag(1e20, 1) stays.
 *
 * <p>Many threads may share an instance. V, Vᵀ and D are each built once; changing one affects no other result.
 */
public class EigenDecomposition extends org.apache.commons.math3.linear.EigenDecomposition {
    /** Every constructor of the superclass solves something, and this is the least it can be given. */
    private static final double[] ORDER_ONE = {0};

    private static final EigOptions SYMMETRIC = EigOptions.defaults().sort(Sort.DESCENDING);
    private static final EigOptions GENERAL =
            EigOptions.defaults().symmetric(false).sort(Sort.NONE);

    private final Operand operand;
    private final double[] re;
    private final double[] im;
    private final Matrix vectors;

    private @Nullable RealMatrix v;
    private @Nullable RealMatrix vt;
    private @Nullable RealMatrix d;
    private @Nullable DecompositionSolver solver;

    /**
     * Decomposes a copy of a square matrix.
     *
     * @throws NonSquareMatrixException if it is not square
     * @throws MaxCountExceededException if an entry is not finite, or the iteration does not converge
     */
    public EigenDecomposition(RealMatrix matrix) {
        this(Operand.of(matrix));
    }

    /**
     * The same as {@link #EigenDecomposition(RealMatrix)}.
     *
     * @deprecated the tolerance is ignored, as it is in Commons Math
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public EigenDecomposition(RealMatrix matrix, double splitTolerance) {
        this(matrix);
    }

    /**
     * Decomposes the symmetric tridiagonal matrix with n entries on its diagonal, and beside it the first n - 1 of
     * {@code secondary}.
     *
     * @throws DimensionMismatchException if {@code secondary} is too short
     * @throws MaxCountExceededException if an entry is not finite, or the iteration does not converge
     */
    public EigenDecomposition(double[] main, double[] secondary) {
        this(Operand.tridiagonal(main, secondary));
    }

    /**
     * The same as {@link #EigenDecomposition(double[], double[])}.
     *
     * @deprecated the tolerance is ignored, as it is in Commons Math
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public EigenDecomposition(double[] main, double[] secondary, double splitTolerance) {
        this(main, secondary);
    }

    private EigenDecomposition(Operand operand) {
        super(ORDER_ONE, ORDER_ONE);
        this.operand = operand;
        Eigen eigen = operand.decompose(a -> a.eig(operand.symmetric() ? SYMMETRIC : GENERAL));
        Eigenpairs pairs = new Eigenpairs(eigen);
        Noise.clear(operand, pairs);
        re = pairs.re;
        im = pairs.im;
        vectors = pairs.basis();
    }

    /** The eigenvectors as columns, which are orthogonal only if the matrix is symmetric. */
    @Override
    public synchronized RealMatrix getV() {
        if (v == null) {
            v = CommonsMath.toRealMatrix(vectors);
        }
        return v;
    }

    /** The transpose of {@link #getV()}. */
    @Override
    public synchronized RealMatrix getVT() {
        if (vt == null) {
            vt = CommonsMath.toRealMatrix(vectors.transpose());
        }
        return vt;
    }

    /** The eigenvalues on a diagonal, with a 2×2 block for each conjugate pair. */
    @Override
    public synchronized RealMatrix getD() {
        if (d == null) {
            d = MatrixUtils.createRealDiagonalMatrix(re);
            for (int i = 0; i < im.length; i++) {
                if (im[i] != 0) {
                    d.setEntry(i, im[i] > 0 ? i + 1 : i - 1, im[i]);
                }
            }
        }
        return d;
    }

    /** Whether any imaginary part is more than rounding noise. */
    @Override
    public boolean hasComplexEigenvalues() {
        for (double part : im) {
            if (part != 0) {
                return true;
            }
        }
        return false;
    }

    /** A copy of the real parts of the eigenvalues. */
    @Override
    public double[] getRealEigenvalues() {
        return re.clone();
    }

    /** The real part of eigenvalue i, counted from 0. */
    @Override
    public double getRealEigenvalue(int i) {
        return re[i];
    }

    /** A copy of the imaginary parts of the eigenvalues. */
    @Override
    public double[] getImagEigenvalues() {
        return im.clone();
    }

    /** The imaginary part of eigenvalue i, counted from 0. */
    @Override
    public double getImagEigenvalue(int i) {
        return im[i];
    }

    /** A copy of column i of {@link #getV()}. */
    @Override
    public RealVector getEigenvector(int i) {
        if (i < 0 || i >= re.length) {
            throw new ArrayIndexOutOfBoundsException("Index " + i + " out of bounds for length " + re.length);
        }
        return CommonsMath.toRealVector(vectors.col(i));
    }

    /** The product of the eigenvalues, complex ones included. It overflows or underflows only if the result does. */
    @Override
    public double getDeterminant() {
        double fraction = 1;
        int exponent = 0;
        for (int i = 0; i < re.length; i++) {
            double factor = im[i] == 0 ? re[i] : Math.hypot(re[i], im[i]);
            int ofFactor = Math.getExponent(factor);
            fraction *= Math.scalb(factor, -ofFactor);
            int ofFraction = Math.getExponent(fraction);
            fraction = Math.scalb(fraction, -ofFraction);
            exponent += ofFactor + ofFraction;
        }
        return Math.scalb(fraction, exponent);
    }

    /**
     * The positive definite matrix whose square is this one.
     *
     * @throws MathUnsupportedOperationException unless the matrix is symmetric and positive definite
     */
    @Override
    public RealMatrix getSquareRoot() {
        int n = re.length;
        if (!operand.symmetric() || re[n - 1] <= 0) {
            throw new MathUnsupportedOperationException();
        }
        Matrix half = vectors.hadamard(Matrix.generate(1, n, (i, j) -> Math.sqrt(re[j])));
        return CommonsMath.toRealMatrix(half.times(vectors.transpose()));
    }

    /**
     * A solver of A X = B, for a symmetric matrix or any other with real eigenvalues. The matrix counts as singular if
     * an eigenvalue is at most 1e-12 of the largest in magnitude.
     *
     * @throws MathUnsupportedOperationException if an eigenvalue is complex
     */
    @Override
    public synchronized DecompositionSolver getSolver() {
        if (hasComplexEigenvalues()) {
            throw new MathUnsupportedOperationException();
        }
        if (solver == null) {
            solver = Solvers.ofEigenvalues(operand.matrix(), re);
        }
        return solver;
    }
}
