package dev.eigsh.internal.problem.function;

import dev.eigsh.Complex;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.functions.Logarithm;
import dev.eigsh.internal.functions.SquareRoot;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.schur.SchurBasis;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.TriangularSylvester;
import dev.eigsh.internal.storage.Block;

/** The principal square root or logarithm of one matrix, through its Schur form. */
final class PrincipalValues {
    /** The exponent beyond which a matrix is scaled. Scaling costs the logarithm of a value near 1 its digits. */
    private static final int EXTREME = 200;

    /** Multiples of the noise within which an ill-conditioned eigenvalue may still be a zero. */
    private static final double[] WIDER = {30, 1000};

    /** The share of the matrix that rounding errors in the square of its root may come to. */
    private static final double MEANINGFUL = 1e-3;

    private final Context context;
    private final String operation;
    private final boolean real;
    private final boolean rounded;
    private final boolean hermitian;

    /** Even, so that the root of the scale is a power of two. */
    private final int exponent;

    /** Whether it is within rounding of a singular matrix, by the norm. */
    final boolean seemsSingular;

    private SchurBasis form;

    PrincipalValues(Context context, Operand operand) {
        Block a = operand.block;
        this.context = context;
        this.operation = operand.operation;
        this.real = !a.isComplex();
        this.hermitian = Symmetry.holds(a);
        int size = operand.exponent;
        this.exponent = (size - Math.max(-EXTREME, Math.min(EXTREME, size))) & -2;
        Block scaled = Entrywise.timesPowerOfTwo(a, -exponent);
        this.form = SchurBasis.of(context, operation, scaled);
        this.rounded = form.noise() > 0;
        this.seemsSingular = form.isSingular();
        if (seemsSingular) {
            form = form.confirmedBy(scaled);
        }
    }

    Block squareRoot() {
        Block root = finish(hermitian ? rootOfDiagonal() : rootOfTriangle());
        // An imaginary part whose square is noise comes from values that rounding alone has made negative.
        boolean onlyNoise = real && root.isComplex() && Math.pow(Norms.frobenius(root.imag()), 2) <= form.noise();
        Entrywise.scaleByPowerOfTwo(root, exponent / 2);
        return onlyNoise ? root.real() : root;
    }

    private Block rootOfDiagonal() {
        Block roots = Entrywise.map(
                form.values(), value -> value.re() <= 0 && value.re() >= -form.noise() ? Complex.ZERO : value.sqrt());
        return Arithmetic.diagonalMatrix(roots.realIfPossible());
    }

    private Block rootOfTriangle() {
        int n = form.t().rows;
        if (!form.isSingular()) {
            return meaningful(rootOfLeading(n));
        }
        int rank = moveZerosLast(1);
        if (rank < 0) {
            // Values that fade through the rounding level leave no gap, but unlike a defective zero, a modest root.
            SchurBasis before = form;
            Block root = rootOfLeading(n);
            if (Math.pow(Norms.frobenius(root), 2) <= n * Norms.frobenius(form.t())) {
                return root;
            }
            form = before;
        }
        for (int i = 0; i < WIDER.length && rank < 0; i++) {
            rank = moveZerosLast(WIDER[i]);
        }
        if (rank < 0) {
            throw new SingularMatrixException(
                    "This matrix has no principal square root: to working precision, it has"
                            + " the eigenvalue 0 with too few eigenvectors; adding a multiple of the identity gives one that has.");
        }
        return meaningful(rootOfLeading(rank));
    }

    /** The root of T, with all beyond its leading block's rows taken as zero. */
    private Block rootOfLeading(int rank) {
        int n = form.t().rows;
        form = BranchCut.suitable(form, rank);
        Block root = form.t().copy();
        Block leading = root.square(0, rank);
        SquareRoot.take(context, leading, BranchCut.apply(form, rank, Complex::sqrt, z -> Complex.I.times(z.sqrt())));
        root.square(rank, n).clear();
        TriangularSylvester.solve(context, leading, root.square(rank, n), root.sub(0, rank, rank, n - rank));
        return root;
    }

    private Block meaningful(Block root) {
        if (rounded
                && !(Precision.EPS * Math.pow(Norms.frobenius(root), 2) <= MEANINGFUL * Norms.frobenius(form.t()))) {
            throw new SingularMatrixException(
                    "The result of " + operation + " would have no correct digits: rounding can"
                            + " move eigenvalues of this matrix across zero or the negative axis; pseudospectra() shows how far.");
        }
        return root;
    }

    /** Returns how many values are not zero, or -1 if the zeros' own block of T does not vanish. */
    private int moveZerosLast(double multiple) {
        int n = form.t().rows;
        boolean[] nonzero = new boolean[n];
        for (int k = 0; k < n; k++) {
            nonzero[k] = form.values().abs(k, 0) > multiple * form.noise();
        }
        SchurProblem.Reordered moved =
                SchurProblem.reorder(form.q(), form.t(), nonzero).solveWithin(context);
        SchurBasis candidate = form.reordered(moved);
        double leftover = Norms.frobenius(moved.t().square(moved.selected(), n));
        double allowed = Math.max(form.noise(), n * Precision.EPS * Norms.frobenius(moved.t()));
        if (leftover > multiple * allowed || candidate.hasValue(Complex.ZERO, moved.selected())) {
            return -1;
        }
        form = candidate;
        return moved.selected();
    }

    Block logarithm() {
        if (form.isSingular()) {
            throw new SingularMatrixException("This matrix has no logarithm: it is singular to working precision;"
                    + " adding a multiple of the identity gives one that has.");
        }
        int n = form.t().rows;
        Block log;
        if (hermitian) {
            log = Arithmetic.diagonalMatrix(
                    Entrywise.map(form.values(), Complex::log).realIfPossible());
        } else {
            Block root = meaningful(rootOfLeading(n));
            Block logarithms =
                    BranchCut.apply(form, n, Complex::log, z -> z.log().plus(new Complex(0, Math.PI)));
            log = Logarithm.fromRoot(context, root, logarithms);
        }
        log.addToDiagonal(exponent * StrictMath.log(2));
        return finish(log);
    }

    private Block finish(Block ofT) {
        Block result = form.transformBack(ofT);
        if (hermitian && !ofT.isComplex()) {
            Symmetry.symmetrize(result);
        }
        Entrywise.clearNegativeZeros(result);
        return result;
    }
}
