package dev.eigsh.commonsmath.dsl.internal;

import static dev.eigsh.commonsmath.dsl.internal.CommonsMathBridge.matrix;

import dev.eigsh.Balance;
import dev.eigsh.Decomposition;
import dev.eigsh.Eigen;
import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.Hessenberg;
import dev.eigsh.LrIteration;
import dev.eigsh.Lu;
import dev.eigsh.Matrix;
import dev.eigsh.Pseudospectra;
import dev.eigsh.Qr;
import dev.eigsh.Qz;
import dev.eigsh.Schur;
import dev.eigsh.Svd;
import dev.eigsh.Tridiagonal;
import dev.eigsh.dsl.spi.Extensions;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.math3.linear.AnyMatrix;

/**
 * The methods of a {@link Matrix} on a real or complex matrix of Commons Math. They are spelled out, not left to
 * {@code methodMissing}, so that the type checker and the prompt's completion see them.
 */
public final class BorrowedMethods {
    private BorrowedMethods() {}

    public static Eigen eig(AnyMatrix self) {
        return matrix(self).eig();
    }

    public static Eigen eig(AnyMatrix self, Map<String, ?> options) {
        return (Eigen) Extensions.call(matrix(self), "eig", options);
    }

    public static Matrix eigvals(AnyMatrix self) {
        return matrix(self).eigvals();
    }

    public static Matrix eigvals(AnyMatrix self, Map<String, ?> options) {
        return (Matrix) Extensions.call(matrix(self), "eigvals", options);
    }

    public static Hessenberg hessenberg(AnyMatrix self) {
        return matrix(self).hessenberg();
    }

    public static Hessenberg hessenberg(AnyMatrix self, Map<String, ?> options) {
        return (Hessenberg) Extensions.call(matrix(self), "hessenberg", options);
    }

    public static Qr qr(AnyMatrix self) {
        return matrix(self).qr();
    }

    public static Decomposition qr(AnyMatrix self, Map<String, ?> options) {
        return (Decomposition) Extensions.call(matrix(self), "qr", options);
    }

    public static Tridiagonal tridiagonal(AnyMatrix self) {
        return matrix(self).tridiagonal();
    }

    public static Eigen eig(AnyMatrix self, Object b) {
        return matrix(self).eig(Extensions.operand(b));
    }

    public static Eigen eig(AnyMatrix self, Map<String, ?> options, Object b) {
        return (Eigen) Extensions.call(matrix(self), "eig", options, b);
    }

    public static Matrix eigvals(AnyMatrix self, Object b) {
        return matrix(self).eigvals(Extensions.operand(b));
    }

    public static Matrix eigvals(AnyMatrix self, Map<String, ?> options, Object b) {
        return (Matrix) Extensions.call(matrix(self), "eigvals", options, b);
    }

    public static Qz qz(AnyMatrix self, Object b) {
        return matrix(self).qz(Extensions.operand(b));
    }

    public static Qz qz(AnyMatrix self, Map<String, ?> options, Object b) {
        return (Qz) Extensions.call(matrix(self), "qz", options, b);
    }

    public static Schur schur(AnyMatrix self, Map<String, ?> options) {
        return (Schur) Extensions.call(matrix(self), "schur", options);
    }

    public static Schur schur(AnyMatrix self) {
        return matrix(self).schur();
    }

    public static Svd svd(AnyMatrix self) {
        return matrix(self).svd();
    }

    public static Svd svd(AnyMatrix self, Map<String, ?> options) {
        return (Svd) Extensions.call(matrix(self), "svd", options);
    }

    public static Svd svd(AnyMatrix self, boolean full) {
        return matrix(self).svd(full);
    }

    public static Matrix svdvals(AnyMatrix self) {
        return matrix(self).svdvals();
    }

    public static int rank(AnyMatrix self) {
        return matrix(self).rank();
    }

    public static int rank(AnyMatrix self, Map<String, ?> options) {
        return (int) Extensions.call(matrix(self), "rank", options);
    }

    public static int rank(AnyMatrix self, Number tolerance) {
        return matrix(self).rank(tolerance.doubleValue());
    }

    public static Matrix nullspace(AnyMatrix self) {
        return matrix(self).nullspace();
    }

    public static Matrix nullspace(AnyMatrix self, Map<String, ?> options) {
        return (Matrix) Extensions.call(matrix(self), "nullspace", options);
    }

    public static Matrix nullspace(AnyMatrix self, Number tolerance) {
        return matrix(self).nullspace(tolerance.doubleValue());
    }

    public static Matrix orth(AnyMatrix self, Number tolerance) {
        return matrix(self).orth(tolerance.doubleValue());
    }

    public static Matrix orth(AnyMatrix self) {
        return matrix(self).orth();
    }

    public static Matrix orth(AnyMatrix self, Map<String, ?> options) {
        return (Matrix) Extensions.call(matrix(self), "orth", options);
    }

    public static double cond(AnyMatrix self) {
        return matrix(self).cond();
    }

    public static Matrix pinv(AnyMatrix self) {
        return matrix(self).pinv();
    }

    public static Matrix pinv(AnyMatrix self, Map<String, ?> options) {
        return (Matrix) Extensions.call(matrix(self), "pinv", options);
    }

    public static Matrix pinv(AnyMatrix self, Number tolerance) {
        return matrix(self).pinv(tolerance.doubleValue());
    }

    public static Matrix cov(AnyMatrix self) {
        return matrix(self).cov();
    }

    public static Matrix corr(AnyMatrix self) {
        return matrix(self).corr();
    }

    public static Matrix expm(AnyMatrix self) {
        return matrix(self).expm();
    }

    public static Matrix sqrtm(AnyMatrix self) {
        return matrix(self).sqrtm();
    }

    public static Matrix logm(AnyMatrix self) {
        return matrix(self).logm();
    }

    public static Pseudospectra pseudospectra(AnyMatrix self) {
        return matrix(self).pseudospectra();
    }

    public static Pseudospectra pseudospectra(AnyMatrix self, Map<String, ?> options) {
        return (Pseudospectra) Extensions.call(matrix(self), "pseudospectra", options);
    }

    public static Balance balance(AnyMatrix self) {
        return matrix(self).balance();
    }

    public static Lu lu(AnyMatrix self) {
        return matrix(self).lu();
    }

    public static Matrix cholesky(AnyMatrix self) {
        return matrix(self).cholesky();
    }

    public static LrIteration lr(AnyMatrix self) {
        return (LrIteration) Extensions.call(matrix(self), "lr");
    }

    public static LrIteration lr(AnyMatrix self, Map<String, ?> options) {
        return (LrIteration) Extensions.call(matrix(self), "lr", options);
    }

    public static EigenIteration jacobi(AnyMatrix self) {
        return (EigenIteration) Extensions.call(matrix(self), "jacobi");
    }

    public static EigenIteration jacobi(AnyMatrix self, Map<String, ?> options) {
        return (EigenIteration) Extensions.call(matrix(self), "jacobi", options);
    }

    public static EigenIteration subspaceIteration(AnyMatrix self, int k) {
        return (EigenIteration) Extensions.call(matrix(self), "subspaceIteration", k);
    }

    public static EigenIteration subspaceIteration(AnyMatrix self, Map<String, ?> options, int k) {
        return (EigenIteration) Extensions.call(matrix(self), "subspaceIteration", options, k);
    }

    public static EigenIteration subspaceIteration(AnyMatrix self, Number k) {
        return (EigenIteration) Extensions.call(matrix(self), "subspaceIteration", k);
    }

    public static EigenIteration subspaceIteration(AnyMatrix self, Map<String, ?> options, Number k) {
        return (EigenIteration) Extensions.call(matrix(self), "subspaceIteration", options, k);
    }

    public static Eigenpair powerIteration(AnyMatrix self) {
        return (Eigenpair) Extensions.call(matrix(self), "powerIteration");
    }

    public static Eigenpair powerIteration(AnyMatrix self, Map<String, ?> options) {
        return (Eigenpair) Extensions.call(matrix(self), "powerIteration", options);
    }

    public static Eigenpair inverseIteration(AnyMatrix self, Object shift) {
        return (Eigenpair) Extensions.call(matrix(self), "inverseIteration", shift);
    }

    public static Eigenpair inverseIteration(AnyMatrix self, Map<String, ?> options, Object shift) {
        return (Eigenpair) Extensions.call(matrix(self), "inverseIteration", options, shift);
    }

    public static Eigenpair rayleighIteration(AnyMatrix self) {
        return (Eigenpair) Extensions.call(matrix(self), "rayleighIteration");
    }

    public static Eigenpair rayleighIteration(AnyMatrix self, Map<String, ?> options) {
        return (Eigenpair) Extensions.call(matrix(self), "rayleighIteration", options);
    }

    public static Matrix inv(AnyMatrix self) {
        return matrix(self).inv();
    }

    public static Matrix solve(AnyMatrix self, Object b) {
        return matrix(self).solve(Extensions.operand(b));
    }

    public static Matrix solve(AnyMatrix self, Map<String, ?> options, Object b) {
        return (Matrix) Extensions.call(matrix(self), "solve", options, b);
    }

    public static Matrix solve(AnyMatrix self, Object b, Number tolerance) {
        return matrix(self).solve(Extensions.operand(b), tolerance.doubleValue());
    }

    public static double rcond(AnyMatrix self) {
        return matrix(self).rcond();
    }

    public static Matrix hadamard(AnyMatrix self, Object other) {
        return matrix(self).hadamard(Extensions.operand(other));
    }

    public static boolean closeTo(AnyMatrix self, Object other, Number tolerance) {
        return matrix(self).closeTo(Extensions.operand(other), tolerance.doubleValue());
    }

    public static Object det(AnyMatrix self) {
        return Extensions.call(matrix(self), "det");
    }

    public static Object trace(AnyMatrix self) {
        return Extensions.call(matrix(self), "trace");
    }

    public static double norm(AnyMatrix self) {
        return matrix(self).norm();
    }

    public static double norm(AnyMatrix self, Object kind) {
        return (double) Extensions.call(matrix(self), "norm", kind);
    }

    public static Matrix getT(AnyMatrix self) {
        return matrix(self).transpose();
    }

    public static Matrix getH(AnyMatrix self) {
        return matrix(self).adjoint();
    }

    public static Object plot(AnyMatrix self, Object... files) {
        return Extensions.call(matrix(self), "plot", (Object) files);
    }

    public static Object plot(AnyMatrix self, Map<String, ?> options, Object... files) {
        return Extensions.call(matrix(self), "plot", options, files);
    }

    public static Object heatmap(AnyMatrix self, Object... files) {
        return Extensions.call(matrix(self), "heatmap", (Object) files);
    }

    public static Object heatmap(AnyMatrix self, Map<String, ?> options, Object... files) {
        return Extensions.call(matrix(self), "heatmap", options, files);
    }

    public static Object spy(AnyMatrix self, Object... files) {
        return Extensions.call(matrix(self), "spy", (Object) files);
    }

    public static Object spy(AnyMatrix self, Map<String, ?> options, Object... files) {
        return Extensions.call(matrix(self), "spy", options, files);
    }

    public static void save(AnyMatrix self, CharSequence file) {
        Extensions.run(matrix(self), "save", file);
    }

    public static void save(AnyMatrix self, Map<String, ?> options, Object file) {
        Extensions.run(matrix(self), "save", options, file);
    }

    public static void save(AnyMatrix self, File file) {
        Extensions.run(matrix(self), "save", file);
    }

    public static void save(AnyMatrix self, Path file) {
        Extensions.run(matrix(self), "save", file);
    }

    public static Matrix laplacian(AnyMatrix self) {
        return matrix(self).laplacian();
    }

    public static Matrix laplacian(AnyMatrix self, Map<String, ?> options) {
        return (Matrix) Extensions.call(matrix(self), "laplacian", options);
    }
}
