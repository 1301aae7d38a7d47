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
import dev.eigsh.dsl.internal.Matrices;
import dev.eigsh.dsl.internal.extension.Decompositions;
import dev.eigsh.dsl.internal.extension.Iterations;
import dev.eigsh.dsl.internal.extension.MatrixMethods;
import dev.eigsh.dsl.internal.extension.Pictures;
import dev.eigsh.dsl.internal.extension.SchurTools;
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
        return Decompositions.eig(matrix(self), options);
    }

    public static Matrix eigvals(AnyMatrix self) {
        return matrix(self).eigvals();
    }

    public static Matrix eigvals(AnyMatrix self, Map<String, ?> options) {
        return Decompositions.eigvals(matrix(self), options);
    }

    public static Hessenberg hessenberg(AnyMatrix self) {
        return matrix(self).hessenberg();
    }

    public static Hessenberg hessenberg(AnyMatrix self, Map<String, ?> options) {
        return Decompositions.hessenberg(matrix(self), options);
    }

    public static Qr qr(AnyMatrix self) {
        return matrix(self).qr();
    }

    public static Decomposition qr(AnyMatrix self, Map<String, ?> options) {
        return Decompositions.qr(matrix(self), options);
    }

    public static Tridiagonal tridiagonal(AnyMatrix self) {
        return matrix(self).tridiagonal();
    }

    public static Eigen eig(AnyMatrix self, Object b) {
        return matrix(self).eig(Matrices.operand(b));
    }

    public static Eigen eig(AnyMatrix self, Map<String, ?> options, Object b) {
        return Decompositions.eig(matrix(self), options, b);
    }

    public static Matrix eigvals(AnyMatrix self, Object b) {
        return matrix(self).eigvals(Matrices.operand(b));
    }

    public static Matrix eigvals(AnyMatrix self, Map<String, ?> options, Object b) {
        return Decompositions.eigvals(matrix(self), options, b);
    }

    public static Qz qz(AnyMatrix self, Object b) {
        return matrix(self).qz(Matrices.operand(b));
    }

    public static Schur schur(AnyMatrix self, Map<String, ?> options) {
        return SchurTools.schur(matrix(self), options);
    }

    public static Schur schur(AnyMatrix self) {
        return matrix(self).schur();
    }

    public static Svd svd(AnyMatrix self) {
        return matrix(self).svd();
    }

    public static Svd svd(AnyMatrix self, Map<String, ?> options) {
        return SchurTools.svd(matrix(self), options);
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
        return SchurTools.rank(matrix(self), options);
    }

    public static int rank(AnyMatrix self, Number tolerance) {
        return matrix(self).rank(tolerance.doubleValue());
    }

    public static double cond(AnyMatrix self) {
        return matrix(self).cond();
    }

    public static Matrix pinv(AnyMatrix self) {
        return matrix(self).pinv();
    }

    public static Matrix pinv(AnyMatrix self, Map<String, ?> options) {
        return SchurTools.pinv(matrix(self), options);
    }

    public static Matrix pinv(AnyMatrix self, Number tolerance) {
        return matrix(self).pinv(tolerance.doubleValue());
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
        return SchurTools.pseudospectra(matrix(self), options);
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
        return Iterations.lr(matrix(self));
    }

    public static LrIteration lr(AnyMatrix self, Map<String, ?> options) {
        return Iterations.lr(matrix(self), options);
    }

    public static EigenIteration jacobi(AnyMatrix self) {
        return Iterations.jacobi(matrix(self));
    }

    public static EigenIteration jacobi(AnyMatrix self, Map<String, ?> options) {
        return Iterations.jacobi(matrix(self), options);
    }

    public static EigenIteration subspaceIteration(AnyMatrix self, int k) {
        return Iterations.subspaceIteration(matrix(self), k);
    }

    public static EigenIteration subspaceIteration(AnyMatrix self, Map<String, ?> options, int k) {
        return Iterations.subspaceIteration(matrix(self), options, k);
    }

    public static Eigenpair powerIteration(AnyMatrix self) {
        return Iterations.powerIteration(matrix(self));
    }

    public static Eigenpair powerIteration(AnyMatrix self, Map<String, ?> options) {
        return Iterations.powerIteration(matrix(self), options);
    }

    public static Eigenpair inverseIteration(AnyMatrix self, Object shift) {
        return Iterations.inverseIteration(matrix(self), shift);
    }

    public static Eigenpair inverseIteration(AnyMatrix self, Map<String, ?> options, Object shift) {
        return Iterations.inverseIteration(matrix(self), options, shift);
    }

    public static Eigenpair rayleighIteration(AnyMatrix self) {
        return Iterations.rayleighIteration(matrix(self));
    }

    public static Eigenpair rayleighIteration(AnyMatrix self, Map<String, ?> options) {
        return Iterations.rayleighIteration(matrix(self), options);
    }

    public static Matrix inv(AnyMatrix self) {
        return matrix(self).inv();
    }

    public static Matrix solve(AnyMatrix self, Object b) {
        return matrix(self).solve(Matrices.operand(b));
    }

    public static Matrix hadamard(AnyMatrix self, Object other) {
        return matrix(self).hadamard(Matrices.operand(other));
    }

    public static boolean closeTo(AnyMatrix self, Object other, Number tolerance) {
        return matrix(self).closeTo(Matrices.operand(other), tolerance.doubleValue());
    }

    public static Object det(AnyMatrix self) {
        return MatrixMethods.det(matrix(self));
    }

    public static Object trace(AnyMatrix self) {
        return MatrixMethods.trace(matrix(self));
    }

    public static double norm(AnyMatrix self) {
        return matrix(self).norm();
    }

    public static double norm(AnyMatrix self, Object kind) {
        return MatrixMethods.norm(matrix(self), kind);
    }

    public static Matrix getT(AnyMatrix self) {
        return MatrixMethods.getT(matrix(self));
    }

    public static Matrix getH(AnyMatrix self) {
        return MatrixMethods.getH(matrix(self));
    }

    public static Object plot(AnyMatrix self, Object... files) {
        return Pictures.plot(matrix(self), files);
    }

    public static Object plot(AnyMatrix self, Map<String, ?> options, Object... files) {
        return Pictures.plot(matrix(self), options, files);
    }

    public static Object spy(AnyMatrix self, Object... files) {
        return Pictures.spy(matrix(self), files);
    }

    public static Object spy(AnyMatrix self, Map<String, ?> options, Object... files) {
        return Pictures.spy(matrix(self), options, files);
    }

    public static void save(AnyMatrix self, CharSequence file) {
        MatrixMethods.save(matrix(self), file);
    }

    public static void save(AnyMatrix self, Map<String, ?> options, Object file) {
        MatrixMethods.save(matrix(self), options, file);
    }

    public static void save(AnyMatrix self, File file) {
        MatrixMethods.save(matrix(self), file);
    }

    public static void save(AnyMatrix self, Path file) {
        MatrixMethods.save(matrix(self), file);
    }
}
