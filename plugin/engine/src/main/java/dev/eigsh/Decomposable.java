package dev.eigsh;

import dev.eigsh.internal.driver.Factorizations;
import dev.eigsh.internal.driver.Reductions;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Factors;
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

    /** X with A X = B, or a {@link SingularMatrixException}. */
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
