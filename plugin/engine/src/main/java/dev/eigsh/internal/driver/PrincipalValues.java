package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.SingularMatrixException;
import dev.eigsh.internal.functions.Logarithm;
import dev.eigsh.internal.functions.SquareRoot;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.kernel.Precision;
import dev.eigsh.internal.schur.TriangularSylvester;

/** The principal square root or logarithm of one matrix, through its Schur form. */
final class PrincipalValues {
    /** The exponent beyond which a matrix is scaled. Scaling costs the logarithm of a value near 1 its digits. */
    private static final int EXTREME = 200;

    /** Multiples of the noise within which an eigenvalue may be a zero, in the order in which they are tried. */
    private static final double[] ZERO_WITHIN = {1, 30, 1000};

    private final Context context;
    private final boolean hermitian;

    /** Even, so that the root of the scale is a power of two. */
    private final int exponent;

    private SchurBasis form;

    PrincipalValues(Context context, String operation, Block a) {
        this.context = context;
        this.hermitian = Symmetry.holds(a);
        int size = Precision.exponent(Norms.largest(a));
        this.exponent = (size - Math.max(-EXTREME, Math.min(EXTREME, size))) & -2;
        Block scaled = a.copy();
        Entrywise.scaleByPowerOfTwo(scaled, -exponent);
        this.form = SchurBasis.of(context, operation, scaled);
    }

    boolean isSingular() {
        return form.isSingular();
    }

    Block squareRoot() {
        Block root = hermitian ? rootOfDiagonal() : rootOfTriangle();
        Entrywise.scaleByPowerOfTwo(root, exponent / 2);
        return finish(root);
    }

    private Block rootOfDiagonal() {
        Block roots = Entrywise.map(
                form.values(), value -> value.re() <= 0 && value.re() >= -form.noise() ? Complex.ZERO : value.sqrt());
        return Arithmetic.diagonalMatrix(roots.realIfPossible());
    }

    private Block rootOfTriangle() {
        int n = form.t().rows;
        int rank = form.isSingular() ? moveZerosLast() : n;
        form = BranchCut.suitable(form, rank);
        Block root = form.t().copy();
        Block leading = root.square(0, rank);
        SquareRoot.take(context, leading, BranchCut.apply(form, rank, Complex::sqrt, z -> Complex.I.times(z.sqrt())));
        root.square(rank, n).clear();
        TriangularSylvester.solve(context, leading, root.square(rank, n), root.sub(0, rank, rank, n - rank));
        return root;
    }

    /** Returns how many values are not zero. There is a root only if the zeros' own block of T vanishes. */
    private int moveZerosLast() {
        int n = form.t().rows;
        for (double multiple : ZERO_WITHIN) {
            boolean[] nonzero = new boolean[n];
            for (int k = 0; k < n; k++) {
                nonzero[k] = form.values().abs(k, 0) > multiple * form.noise();
            }
            SchurDriver.Reordered moved = SchurDriver.reorder(context, form.q(), form.t(), nonzero);
            SchurDriver.Outcome parts = moved.form();
            SchurBasis candidate = new SchurBasis(context, parts.q(), parts.t(), parts.values(), form.noise());
            double leftover = Norms.frobenius(parts.t().square(moved.selected(), n));
            double allowed = Math.max(form.noise(), n * Precision.EPS * Norms.frobenius(parts.t()));
            if (leftover <= multiple * allowed && !candidate.hasValue(Complex.ZERO, moved.selected())) {
                form = candidate;
                return moved.selected();
            }
        }
        throw new SingularMatrixException("This matrix has no principal square root: to working precision, it has the"
                + " eigenvalue 0 with too few eigenvectors; adding a multiple of the identity gives one that has.");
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
            form = BranchCut.suitable(form, n);
            Block logarithms =
                    BranchCut.apply(form, n, Complex::log, z -> z.log().plus(new Complex(0, Math.PI)));
            log = Logarithm.of(context, form.t().copy(), logarithms);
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
