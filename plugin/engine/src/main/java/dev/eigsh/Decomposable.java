package dev.eigsh;

import dev.eigsh.internal.driver.Factorizations;
import dev.eigsh.internal.driver.MatrixFunctions;
import dev.eigsh.internal.driver.PseudospectraDriver;
import dev.eigsh.internal.driver.Reductions;
import dev.eigsh.internal.driver.SingularValues;
import dev.eigsh.internal.driver.SvdDriver;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Factors;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The half of {@link Matrix} that solves and decomposes. Users see these as methods of that class. */
abstract class Decomposable {
    /** The entries as they are now, which no later assignment will change. */
    abstract Block frozen();

    abstract Labels labels();

    private <T> T compute(BiFunction<Context, Block, T> driver) {
        Block a = frozen();
        return Engine.compute(a, context -> driver.apply(context, a));
    }

    /** The determinant. */
    public Complex det() {
        return compute(Factorizations::determinant);
    }

    /** The inverse, or a {@link SingularMatrixException}. */
    public Matrix inv() {
        return Matrix.owning(compute(Factorizations::inverse));
    }

    /**
     * For a square A, X with A X = B, or a {@link SingularMatrixException}. For any other, the shortest X that
     * minimizes ‖A X - B‖.
     */
    public Matrix solve(Matrix b) {
        return Matrix.owning(compute((context, a) -> Factorizations.solve(context, a, b.frozen())));
    }

    /** P A = L U, for any shape. */
    public Lu lu() {
        Factorizations.LuFactors factors = compute(Factorizations::lu);
        return new Lu(frozen(), factors.l(), factors.u(), factors.p());
    }

    /** The lower triangular L with A = L Lᴴ, for a positive definite matrix. */
    public Matrix cholesky() {
        return Matrix.owning(compute(Factorizations::cholesky));
    }

    /** The thin factorization A = Q R, for any shape. */
    public Qr qr() {
        return qr(QrMethod.HOUSEHOLDER, false);
    }

    /** A = Q R by the chosen method, with a square Q if {@code full}. */
    public Qr qr(QrMethod method, boolean full) {
        Factors factors = compute((context, a) -> Factorizations.qr(context, a, method, full));
        return new Qr(frozen(), factors.q(), factors.form());
    }

    /** A = Q H Qᴴ, in about 5n³ operations. */
    public Hessenberg hessenberg() {
        return hessenberg(HessenbergMethod.HOUSEHOLDER);
    }

    /** The Hessenberg form by the chosen method. */
    public Hessenberg hessenberg(HessenbergMethod method) {
        Factors factors = compute((context, a) -> Reductions.hessenberg(context, a, method));
        return new Hessenberg(frozen(), factors.q(), factors.form(), method != HessenbergMethod.GAUSS);
    }

    /** A = Q T Qᴴ for a symmetric or Hermitian matrix, in about 3n³ operations. */
    public Tridiagonal tridiagonal() {
        Factors factors = compute(Reductions::tridiagonal);
        return new Tridiagonal(frozen(), factors.q(), factors.form());
    }

    /** A S = S B, with permutation and scaling. */
    public Balance balance() {
        return balance(BalanceMode.BOTH);
    }

    /** A S = S B, with the chosen kind of balancing. */
    public Balance balance(BalanceMode mode) {
        Factors factors = compute((context, a) -> Reductions.balance(context, a, mode));
        return new Balance(frozen(), factors.q(), factors.form());
    }

    /** A = Q T Qᴴ, with real factors for a real matrix. */
    public Schur schur() {
        return Solvers.schur(frozen());
    }

    /** The eigenvalues, in ascending order, and their vectors. */
    public Eigen eig() {
        return eig(EigOptions.defaults());
    }

    /** The eigenvalues and their vectors. */
    public Eigen eig(EigOptions options) {
        return Solvers.eig(frozen(), labels(), options, true);
    }

    /** The eigenvalues alone, in ascending order: less than half the work of {@link #eig()}. */
    public Matrix eigvals() {
        return eigvals(EigOptions.defaults());
    }

    /** The eigenvalues alone. */
    public Matrix eigvals(EigOptions options) {
        return Solvers.eig(frozen(), labels(), options, false).values();
    }

    /** The eigenpairs of the pencil A x = λ B x. */
    public Eigen eig(Matrix b) {
        return eig(b, EigOptions.defaults());
    }

    /** The same with options, of which {@code bounds} does not apply, and {@code balance} has no effect. */
    public Eigen eig(Matrix b, EigOptions options) {
        return Solvers.eig(frozen(), b.frozen(), labels(), options, true);
    }

    /** The eigenvalues of the pencil alone. */
    public Matrix eigvals(Matrix b) {
        return eigvals(b, EigOptions.defaults());
    }

    /** The same with options. */
    public Matrix eigvals(Matrix b, EigOptions options) {
        return Solvers.eig(frozen(), b.frozen(), labels(), options, false).values();
    }

    /** A = Q S Zᴴ and B = Q T Zᴴ, with real factors for real matrices. */
    public Qz qz(Matrix b) {
        return Solvers.qz(frozen(), b.frozen());
    }

    /** The thin singular value decomposition, for any shape. */
    public Svd svd() {
        return svd(false);
    }

    /** A = U diag(values) Vᴴ, with U and V square if {@code full}. */
    public Svd svd(boolean full) {
        return Solvers.svd(frozen(), full ? SvdDriver.Vectors.FULL : SvdDriver.Vectors.THIN);
    }

    /** The singular values alone, in descending order. */
    public Matrix svdvals() {
        return Solvers.svd(frozen(), SvdDriver.Vectors.NONE).values();
    }

    /** The number of singular values above ε times the largest times the longer side. */
    public int rank() {
        return compute((context, a) -> SingularValues.rank(context, a, OptionalDouble.empty()));
    }

    /** The number of singular values above the tolerance. */
    public int rank(double tolerance) {
        return compute((context, a) -> SingularValues.rank(context, a, OptionChecks.threshold(tolerance)));
    }

    /** The largest singular value over the smallest: infinite if that is zero, and 0 for a matrix with no entries. */
    public double cond() {
        return compute(SingularValues::condition);
    }

    /** The pseudoinverse, from the singular values that {@link #rank()} counts. */
    public Matrix pinv() {
        return Matrix.owning(compute((context, a) -> SingularValues.pseudoinverse(context, a, OptionalDouble.empty())));
    }

    /** The pseudoinverse, from the singular values above the tolerance. */
    public Matrix pinv(double tolerance) {
        OptionalDouble threshold = OptionChecks.threshold(tolerance);
        return Matrix.owning(compute((context, a) -> SingularValues.pseudoinverse(context, a, threshold)));
    }

    /** The matrix exponential, or a {@link NonFiniteException} if it overflows. */
    public Matrix expm() {
        return Matrix.owning(compute(MatrixFunctions::exponential));
    }

    /**
     * The principal square root, which for a real matrix is real unless an eigenvalue is negative.
     *
     * @throws SingularMatrixException if 0 is a defective eigenvalue
     */
    public Matrix sqrtm() {
        return Matrix.owning(compute(MatrixFunctions::squareRoot));
    }

    /**
     * The principal logarithm, which for a real matrix is real unless an eigenvalue is negative.
     *
     * @throws SingularMatrixException if the matrix is singular
     */
    public Matrix logm() {
        return Matrix.owning(compute(MatrixFunctions::logarithm));
    }

    /** The pseudospectra on the default grid. */
    public Pseudospectra pseudospectra() {
        return pseudospectra(PseudospectraOptions.defaults());
    }

    /** The pseudospectra, for one Schur form and O(n²) operations at each point. */
    public Pseudospectra pseudospectra(PseudospectraOptions options) {
        return new Pseudospectra(compute((context, a) -> PseudospectraDriver.of(context, a, options)));
    }

    /** Runs the QR algorithm with this shift strategy until it converges. */
    public QrIteration qrIteration(Shift shift) {
        return qrIteration(QrVariant.of(shift), IterationOptions.defaults());
    }

    /** Runs a variant of the QR algorithm, for as long as the options say and in view of whoever watches. */
    public QrIteration qrIteration(QrVariant variant, IterationOptions options) {
        return Solvers.qrIteration(frozen(), variant, options);
    }

    /** Rutishauser's LR algorithm, with any single shift. It raises {@link SingularMatrixException} at a breakdown. */
    public LrIteration lr(Shift shift, IterationOptions options) {
        return Solvers.lr(frozen(), shift, options);
    }

    /** Jacobi's method, for a symmetric or Hermitian matrix. A step is one rotation. */
    public EigenIteration jacobi(JacobiOrder order, IterationOptions options) {
        return Solvers.jacobi(frozen(), order, options);
    }

    /** The k eigenpairs of largest magnitude. The shift is {@link Shift#NONE}, or if k = n, {@link Shift#RAYLEIGH}. */
    public EigenIteration subspaceIteration(int k, Shift shift, IterationOptions options) {
        return Solvers.subspace(frozen(), k, shift, options);
    }

    /** The eigenpair of largest magnitude. Without a start, a fixed pseudo-random one is taken. */
    public Eigenpair powerIteration(@Nullable Matrix start, IterationOptions options) {
        return Solvers.power(frozen(), start, options);
    }

    /** The eigenpair nearest to the shift, which may be an eigenvalue itself. */
    public Eigenpair inverseIteration(Complex shift, @Nullable Matrix start, IterationOptions options) {
        return Solvers.inverse(frozen(), shift, start, options);
    }

    /** An eigenpair near the start, by inverse iteration with the Rayleigh quotient as each step's shift. */
    public Eigenpair rayleighIteration(@Nullable Matrix start, IterationOptions options) {
        return Solvers.rayleigh(frozen(), start, options);
    }
}
