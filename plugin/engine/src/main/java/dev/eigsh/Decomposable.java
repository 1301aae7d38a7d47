package dev.eigsh;

import dev.eigsh.internal.access.Pairing;
import dev.eigsh.internal.problem.OptionChecks;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.eigen.TinyEigen;
import dev.eigsh.internal.problem.function.MatrixFunctions;
import dev.eigsh.internal.problem.function.PseudospectraProblem;
import dev.eigsh.internal.problem.linear.Factorizations;
import dev.eigsh.internal.problem.linear.LinearSystems;
import dev.eigsh.internal.problem.pencil.PencilProblem;
import dev.eigsh.internal.problem.pencil.QzProblem;
import dev.eigsh.internal.problem.schur.Reductions;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.problem.svd.SingularValues;
import dev.eigsh.internal.problem.svd.SvdProblem;
import dev.eigsh.internal.problem.textbook.PowerMethods;
import dev.eigsh.internal.problem.textbook.TextbookMethods;
import dev.eigsh.internal.problem.textbook.Watched;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Labels;
import dev.eigsh.sparse.EigsOptions;
import dev.eigsh.sparse.LinearOperator;
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.PartialSvd;
import dev.eigsh.sparse.SparseMatrix;
import dev.eigsh.svd.SvdMethod;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The part of {@link Matrix} that solves and decomposes. Users see these as methods of that class. */
abstract class Decomposable extends EntryByEntry {

    /** The determinant. */
    public Complex det() {
        return LinearSystems.determinant(frozen()).run();
    }

    /**
     * An estimate of 1 / (‖A‖₁ ‖A⁻¹‖₁), seldom too large by more than a factor of 3, for O(n²) operations beyond the LU
     * factorization. It is 0 for a matrix that {@link #inv()} finds singular.
     */
    public double rcond() {
        return LinearSystems.reciprocalCondition(frozen()).run();
    }

    /** The inverse, with the error and the warning of {@link #solve(Matrix)}. */
    public Matrix inv() {
        return Matrix.owning(LinearSystems.inverse(frozen()).run());
    }

    /**
     * For a square A, X with A X = B. It is a {@link SingularMatrixException} if elimination finds no pivot, and gives a
     * {@link Observer#warning warning} if A is singular to working precision even with its rows and columns evened out.
     * For any other A, the shortest X that minimizes ‖A X - B‖, with a warning if A's rank depends on its units.
     */
    public Matrix solve(Matrix b) {
        Pairing.ofEquations(labels().rows(), b.rowLabels());
        return Matrix.owning(LinearSystems.solve(frozen(), b.frozen(), OptionalDouble.empty())
                .run());
    }

    /** For any shape, the shortest X that minimizes ‖A X - B‖, from A's singular values above the tolerance. A's columns name its rows. */
    public Matrix solve(Matrix b, double tolerance) {
        Pairing.ofEquations(labels().rows(), b.rowLabels());
        return Matrix.owning(
                LinearSystems.solve(frozen(), b.frozen(), OptionChecks.threshold(tolerance))
                        .run(),
                new Labels(labels().cols(), b.colLabels()));
    }

    /** P A = L U, for any shape. */
    public Lu lu() {
        Factorizations.LuFactors factors = Factorizations.lu(frozen()).run();
        return new Lu(frozen(), factors.l(), factors.u(), factors.p());
    }

    /** The lower triangular L with A = L Lᴴ, for a positive definite matrix. */
    public Matrix cholesky() {
        return Matrix.owning(Factorizations.cholesky(frozen()).run());
    }

    /** The thin factorization A = Q R, for any shape. */
    public Qr qr() {
        return qr(QrMethod.HOUSEHOLDER, /* full= */ false);
    }

    /** A = Q R by the chosen method, with a square Q if {@code full}. */
    public Qr qr(QrMethod method, boolean full) {
        Block a = frozen();
        Factors factors = Factorizations.qr(a, method, full ? a.rows : Math.min(a.rows, a.cols))
                .run();
        return new Qr(frozen(), factors.q(), factors.form());
    }

    /** A = Q H Qᴴ, in about 5n³ operations. */
    public Hessenberg hessenberg() {
        return hessenberg(HessenbergMethod.HOUSEHOLDER);
    }

    /** The Hessenberg form by the chosen method. */
    public Hessenberg hessenberg(HessenbergMethod method) {
        Factors factors = Reductions.hessenberg(frozen(), method).run();
        return new Hessenberg(frozen(), factors.q(), factors.form(), method != HessenbergMethod.GAUSS);
    }

    /** A = Q T Qᴴ for a symmetric or Hermitian matrix, in about 3n³ operations. */
    public Tridiagonal tridiagonal() {
        Factors factors = Reductions.tridiagonal(frozen()).run();
        return new Tridiagonal(frozen(), factors.q(), factors.form());
    }

    /** A S = S B, with permutation and scaling. */
    public Balance balance() {
        return balance(BalanceMode.BOTH);
    }

    /** A S = S B, with the chosen kind of balancing. */
    public Balance balance(BalanceMode mode) {
        Factors factors = Reductions.balance(frozen(), mode).run();
        return new Balance(frozen(), factors.q(), factors.form());
    }

    /** A = Q T Qᴴ, with real factors for a real matrix. */
    public Schur schur() {
        Block a = frozen();
        return SchurProblem.schur(a).run(form -> new Schur(a, form.q(), form.t(), form.values(), 0));
    }

    /** The eigenvalues, in ascending order, and their vectors. */
    public Eigen eig() {
        return eig(EigOptions.defaults());
    }

    /** The eigenvalues and their vectors. */
    public Eigen eig(EigOptions options) {
        Pairing.ofSquare("eig", labels());
        Spectrum tiny = tiny(options, Wanted.RIGHT_VECTORS);
        return tiny == null
                ? eigen(EigenProblem.eig(frozen(), options), List.of())
                : new Eigen(frozen(), List.of(), tiny, labels().ofEigenvectors());
    }

    /** The eigenvalues alone, in ascending order: less than half the work of {@link #eig()}. */
    public Matrix eigvals() {
        return eigvals(EigOptions.defaults());
    }

    /** The eigenvalues alone. */
    public Matrix eigvals(EigOptions options) {
        Pairing.ofSquare("eigvals", labels());
        Spectrum tiny = tiny(options, Wanted.VALUES);
        return tiny == null
                ? eigen(EigenProblem.eigvals(frozen(), options), List.of()).values()
                : Matrix.owning(tiny.values());
    }

    /** The eigenpairs of the pencil A x = λ B x. */
    public Eigen eig(Matrix b) {
        return eig(b, EigOptions.defaults());
    }

    /** The same with options. Balancing permutes and scales the rows and the columns independently. */
    public Eigen eig(Matrix b, EigOptions options) {
        Pairing.ofEntries("eig", labels(), b.labels());
        return eigen(PencilProblem.eig(frozen(), b.frozen(), options), List.of(b.frozen()));
    }

    /** The eigenvalues of the pencil alone. */
    public Matrix eigvals(Matrix b) {
        return eigvals(b, EigOptions.defaults());
    }

    /** The same with options. */
    public Matrix eigvals(Matrix b, EigOptions options) {
        Pairing.ofEntries("eigvals", labels(), b.labels());
        return eigen(PencilProblem.eigvals(frozen(), b.frozen(), options), List.of(b.frozen()))
                .values();
    }

    /** A computation that is to stop goes the main way, which throws. */
    private @Nullable Spectrum tiny(EigOptions options, Wanted wanted) {
        Spectrum spectrum = TinyEigen.solve(frozen(), options, wanted);
        return spectrum == null || Engine.current().isToStop() ? null : spectrum;
    }

    private Eigen eigen(Problem<Spectrum> problem, List<Block> others) {
        Block a = frozen();
        return problem.run(spectrum -> new Eigen(a, others, spectrum, labels().ofEigenvectors()));
    }

    /** A = Q S Zᴴ and B = Q T Zᴴ, with real factors for real matrices. */
    public Qz qz(Matrix b) {
        Pairing.ofEntries("qz", labels(), b.labels());
        Block first = frozen();
        Block second = b.frozen();
        return QzProblem.qz(first, second).run(attempt -> new Qz(first, second, attempt.form()));
    }

    /** The thin singular value decomposition, for any shape. */
    public Svd svd() {
        return svd(/* full= */ false);
    }

    /** A = U diag(values) Vᴴ, with U and V square if {@code full}. */
    public Svd svd(boolean full) {
        return svd(SvdMethod.AUTO, full);
    }

    /** The same by the chosen method. */
    public Svd svd(SvdMethod method, boolean full) {
        Block a = frozen();
        return SvdProblem.svd(a, method, full ? Wanted.FULL_BASES : Wanted.BOTH_SIDES)
                .run(svd -> new Svd(a, svd.requireU(), svd.values(), svd.requireV(), svd.method()));
    }

    /** The singular values alone, in descending order. */
    public Matrix svdvals() {
        return Matrix.owning(
                SvdProblem.svd(frozen(), SvdMethod.AUTO, Wanted.VALUES).run().values());
    }

    /** The number of singular values above ε times the largest times the longer side. */
    public int rank() {
        return SingularValues.rank(frozen(), OptionalDouble.empty()).run();
    }

    /** The number of singular values above the tolerance. */
    public int rank(double tolerance) {
        return SingularValues.rank(frozen(), OptionChecks.threshold(tolerance)).run();
    }

    /** The largest singular value over the smallest: infinite if that is zero, and 0 for a matrix with no entries. */
    public double cond() {
        return SingularValues.condition(frozen()).run();
    }

    /** Orthonormal columns that span the x with A x = 0: as many as there are columns beyond the {@link #rank()}. */
    public Matrix nullspace() {
        return basis(SingularValues.nullSpace(frozen(), OptionalDouble.empty()), labels().cols());
    }

    /** The same, where singular values up to the tolerance count as zero. */
    public Matrix nullspace(double tolerance) {
        return basis(SingularValues.nullSpace(frozen(), OptionChecks.threshold(tolerance)), labels().cols());
    }

    /** Orthonormal columns that span those of A: as many as the {@link #rank()}. */
    public Matrix orth() {
        return basis(SingularValues.range(frozen(), OptionalDouble.empty()), labels().rows());
    }

    /** The same, where singular values up to the tolerance count as zero. */
    public Matrix orth(double tolerance) {
        return basis(SingularValues.range(frozen(), OptionChecks.threshold(tolerance)), labels().rows());
    }

    private static Matrix basis(Problem<Block> problem, List<String> names) {
        return Matrix.owning(problem.run(), new Labels(names, List.of()));
    }

    /** The pseudoinverse, from the singular values that {@link #rank()} counts. */
    public Matrix pinv() {
        return Matrix.owning(
                SingularValues.pseudoinverse(frozen(), OptionalDouble.empty()).run());
    }

    /** The pseudoinverse, from the singular values above the tolerance. */
    public Matrix pinv(double tolerance) {
        OptionalDouble threshold = OptionChecks.threshold(tolerance);
        return Matrix.owning(SingularValues.pseudoinverse(frozen(), threshold).run());
    }

    /** The matrix exponential, or a {@link NonFiniteException} if it overflows. */
    public Matrix expm() {
        return Matrix.owning(MatrixFunctions.exponential(frozen()).run());
    }

    /**
     * The principal square root, which for a real matrix is real unless an eigenvalue is negative.
     *
     * @throws SingularMatrixException if 0 is a defective eigenvalue
     */
    public Matrix sqrtm() {
        return Matrix.owning(MatrixFunctions.squareRoot(frozen()).run());
    }

    /**
     * The principal logarithm, which for a real matrix is real unless an eigenvalue is negative.
     *
     * @throws SingularMatrixException if the matrix is singular
     */
    public Matrix logm() {
        return Matrix.owning(MatrixFunctions.logarithm(frozen()).run());
    }

    /** The pseudospectra on the default grid. */
    public Pseudospectra pseudospectra() {
        return pseudospectra(PseudospectraOptions.defaults());
    }

    /** The pseudospectra, for one Schur form and O(n²) operations at each point. */
    public Pseudospectra pseudospectra(PseudospectraOptions options) {
        return new Pseudospectra(PseudospectraProblem.of(frozen(), options).run());
    }

    /** Runs the QR algorithm with this shift strategy until it converges. */
    public QrIteration qrIteration(Shift shift) {
        return qrIteration(QrVariant.of(shift), IterationOptions.defaults());
    }

    /** Runs a variant of the QR algorithm, for as long as the options say and in view of whoever watches. */
    public QrIteration qrIteration(QrVariant variant, IterationOptions options) {
        Block a = frozen();
        return TextbookMethods.qr(a, variant.forEngine(), variant.toString(), options)
                .run(found -> Result.labelled(new QrIteration(a, found), labels()));
    }

    /** Rutishauser's LR algorithm, with any single shift. It raises {@link SingularMatrixException} at a breakdown. */
    public LrIteration lr(Shift shift, IterationOptions options) {
        Block a = frozen();
        return TextbookMethods.lr(a, shift.strategy, shift.toString(), options)
                .run(found -> Result.labelled(new LrIteration(a, found), labels()));
    }

    /** Jacobi's method, for a symmetric or Hermitian matrix. A step is one rotation. */
    public EigenIteration jacobi(JacobiOrder order, IterationOptions options) {
        Block a = frozen();
        return TextbookMethods.jacobi(a, order, options)
                .run(found -> Result.labelled(new EigenIteration(a, found), labels()));
    }

    /** The k eigenpairs of largest magnitude. The shift is {@link Shift#NONE}, or if k = n, {@link Shift#RAYLEIGH}. */
    public EigenIteration subspaceIteration(int k, Shift shift, IterationOptions options) {
        Block a = frozen();
        return PowerMethods.subspace(a, k, shift.strategy, shift.toString(), options)
                .run(found -> Result.labelled(new EigenIteration(a, found), labels()));
    }

    /** The eigenpair of largest magnitude. Without a start, a fixed pseudo-random one is taken. */
    public Eigenpair powerIteration(@Nullable Matrix start, IterationOptions options) {
        return pair(PowerMethods.power(frozen(), entries(start), options));
    }

    /** The eigenpair nearest to the shift, which may be an eigenvalue itself. */
    public Eigenpair inverseIteration(Complex shift, @Nullable Matrix start, IterationOptions options) {
        return pair(PowerMethods.inverse(frozen(), shift, entries(start), options));
    }

    /** An eigenpair near the start, by inverse iteration with the Rayleigh quotient as each step's shift. */
    public Eigenpair rayleighIteration(@Nullable Matrix start, IterationOptions options) {
        return pair(PowerMethods.rayleigh(frozen(), entries(start), options));
    }

    private Eigenpair pair(Problem<Watched<PowerMethods.Pair>> problem) {
        Block a = frozen();
        return problem.run(found -> Result.labelled(new Eigenpair(a, found), labels()));
    }

    private static @Nullable Block entries(@Nullable Matrix start) {
        return start == null ? null : start.frozen();
    }

    /** The k eigenvalues of largest magnitude, with their vectors. For a few of many, that is much faster than {@link #eig()}. */
    public PartialEigen eigs(int k) {
        return eigs(k, EigsOptions.defaults());
    }

    /** The k eigenvalues that the options choose, as {@link LinearOperator#eigs(int, EigsOptions)} gives them. */
    public PartialEigen eigs(int k, EigsOptions options) {
        return LinearOperator.of(self()).eigs(k, options);
    }

    /** All eigenvalues in the interval that {@link EigsOptions#between} gives, ascending. */
    public PartialEigen eigs(EigsOptions options) {
        return LinearOperator.of(self()).eigs(options);
    }

    /** The k values of largest magnitude with A x = λ M x. */
    public PartialEigen eigs(Matrix m, int k) {
        return eigs(m, k, EigsOptions.defaults());
    }

    /** The k values with A x = λ M x that the options choose. */
    public PartialEigen eigs(Matrix m, int k, EigsOptions options) {
        return SparseMatrix.of(self()).eigs(SparseMatrix.of(m), k, options);
    }

    /** All values with A x = λ M x in the interval that {@link EigsOptions#between} gives, ascending. */
    public PartialEigen eigs(Matrix m, EigsOptions options) {
        return SparseMatrix.of(self()).eigs(SparseMatrix.of(m), options);
    }

    /** The k largest singular values, descending, with their vectors. */
    public PartialSvd svds(int k) {
        return svds(k, EigsOptions.defaults());
    }

    /** The same, stopped and watched as the options say. */
    public PartialSvd svds(int k, EigsOptions options) {
        return LinearOperator.of(self()).svds(k, options);
    }

    /** D - W, for this adjacency matrix W without its diagonal, where D has the sum of each row. */
    public Matrix laplacian() {
        return SparseMatrix.of(self()).laplacian().dense();
    }

    /** I - D^(-1/2) W D^(-1/2), as {@link SparseMatrix#normalizedLaplacian()} defines it. */
    public Matrix normalizedLaplacian() {
        return SparseMatrix.of(self()).normalizedLaplacian().dense();
    }

    private Matrix self() {
        return Matrix.sharing(frozen(), labels());
    }
}
