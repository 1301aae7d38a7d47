package dev.eigsh.commonsmath.internal;

import dev.eigsh.Matrix;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;

/** A solver of Commons Math, with its checks and exceptions, around a function that solves. */
public final class Solvers implements DecompositionSolver {

    /** The ratio of eigenvalues at which Commons Math calls a matrix singular. */
    private static final double NEGLIGIBLE = 1e-12;

    /** What a solver does with a singular matrix. */
    public enum Rank {
        FULL,
        /** It is refused. */
        SINGULAR,
        /** It gets the shortest least-squares solution. */
        DEFICIENT
    }

    private final int equations;
    private final Rank rank;
    private final UnaryOperator<Rows> solution;
    private final Function<Rows, RealMatrix> storage;

    /** The function may overwrite its right-hand sides. */
    public Solvers(int equations, Rank rank, UnaryOperator<Rows> solution, Function<Rows, RealMatrix> storage) {
        this.equations = equations;
        this.rank = rank;
        this.solution = solution;
        this.storage = storage;
    }

    public static RealMatrix byRows(Rows x) {
        return new Array2DRowRealMatrix(x.toArray(), false);
    }

    /** By P A = L U, which beats V Λ⁻¹ V⁻¹ for accuracy and needs no independent eigenvectors. */
    public static DecompositionSolver ofEigenvalues(Matrix a, double[] eigenvalues) {
        DoubleSummaryStatistics sizes =
                Arrays.stream(eigenvalues).map(Math::abs).summaryStatistics();
        // Rounding moves a defective zero eigenvalue by √ε or more, so the spectrum alone can miss it.
        boolean regular = sizes.getMin() / sizes.getMax() > NEGLIGIBLE && a.rcond() > 0;
        Elimination lu = new Elimination(Rows.of(a), Double.MIN_VALUE);
        return new Solvers(
                a.rows(), regular && !lu.singular ? Rank.FULL : Rank.SINGULAR, lu::solve, Rows::toRealMatrix);
    }

    @Override
    public boolean isNonSingular() {
        return rank == Rank.FULL;
    }

    @Override
    public RealVector solve(RealVector b) {
        return new ArrayRealVector(solve(Rows.of(b)).data, false);
    }

    @Override
    public RealMatrix solve(RealMatrix b) {
        return storage.apply(solve(Rows.of(b)));
    }

    @Override
    public RealMatrix getInverse() {
        return storage.apply(solve(Rows.identity(equations)));
    }

    private Rows solve(Rows b) {
        if (b.rows != equations) {
            throw new DimensionMismatchException(b.rows, equations);
        }
        if (rank == Rank.SINGULAR) {
            throw new SingularMatrixException();
        }
        return solution.apply(b);
    }
}
