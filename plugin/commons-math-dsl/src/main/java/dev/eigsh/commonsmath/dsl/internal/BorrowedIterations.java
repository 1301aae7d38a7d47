package dev.eigsh.commonsmath.dsl.internal;

import dev.eigsh.Matrix;
import dev.eigsh.commonsmath.CommonsMath;
import dev.eigsh.dsl.spi.Extensions;
import dev.eigsh.sparse.PartialEigen;
import dev.eigsh.sparse.PartialSvd;
import dev.eigsh.sparse.SparseMatrix;
import java.util.Map;
import org.apache.commons.math3.linear.AnyMatrix;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;

/** {@code eigs} and {@code svds} on the matrices and operators of Commons Math, and their vectors as operands. */
public final class BorrowedIterations {

    private BorrowedIterations() {}

    public static PartialEigen eigs(RealLinearOperator self, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", Map.of(), k);
    }

    public static PartialEigen eigs(RealLinearOperator self, Map<String, ?> options) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options);
    }

    public static PartialEigen eigs(RealLinearOperator self, Map<String, ?> options, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options, k);
    }

    public static PartialEigen eigs(RealLinearOperator self, Map<String, ?> options, Object m) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options, m);
    }

    public static PartialEigen eigs(RealLinearOperator self, Object m, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", Map.of(), m, k);
    }

    public static PartialEigen eigs(RealLinearOperator self, Map<String, ?> options, Object m, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options, m, k);
    }

    public static PartialSvd svds(RealLinearOperator self, Number k) {
        return (PartialSvd) Extensions.call(operand(self), "svds", Map.of(), k);
    }

    public static PartialSvd svds(RealLinearOperator self, Map<String, ?> options, Number k) {
        return (PartialSvd) Extensions.call(operand(self), "svds", options, k);
    }

    public static PartialEigen eigs(AnyMatrix self, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", Map.of(), k);
    }

    public static PartialEigen eigs(AnyMatrix self, Map<String, ?> options) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options);
    }

    public static PartialEigen eigs(AnyMatrix self, Map<String, ?> options, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options, k);
    }

    public static PartialEigen eigs(AnyMatrix self, Map<String, ?> options, Object m) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options, m);
    }

    public static PartialEigen eigs(AnyMatrix self, Object m, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", Map.of(), m, k);
    }

    public static PartialEigen eigs(AnyMatrix self, Map<String, ?> options, Object m, Number k) {
        return (PartialEigen) Extensions.call(operand(self), "eigs", options, m, k);
    }

    public static PartialSvd svds(AnyMatrix self, Number k) {
        return (PartialSvd) Extensions.call(operand(self), "svds", Map.of(), k);
    }

    public static PartialSvd svds(AnyMatrix self, Map<String, ?> options, Number k) {
        return (PartialSvd) Extensions.call(operand(self), "svds", options, k);
    }

    public static Matrix multiply(SparseMatrix self, RealVector x) {
        return self.times(CommonsMath.toMatrix(x));
    }

    public static Matrix solve(SparseMatrix self, RealVector b) {
        return self.solve(CommonsMath.toMatrix(b));
    }

    /** A sparse matrix stays sparse. */
    private static Object operand(Object foreign) {
        return new CommonsMathBridge()
                .adoptOperator(foreign)
                .map(Object.class::cast)
                .orElseGet(() -> Extensions.operand(foreign));
    }
}
