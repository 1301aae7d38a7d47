package dev.eigsh.sparse;

import dev.eigsh.Matrix;
import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.access.Pairing;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.sparse.Answer;
import dev.eigsh.internal.problem.sparse.FewSingular;
import dev.eigsh.internal.problem.sparse.Operator;
import dev.eigsh.internal.problem.sparse.OperatorEigen;
import dev.eigsh.internal.problem.sparse.Request;
import dev.eigsh.internal.problem.sparse.SparseEigen;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.util.List;

/** Gives each kind of operator to the problem that makes the most of it. */
final class Calls {

    private Calls() {}

    static PartialEigen eigs(LinearOperator a, Request request) {
        Pairing.ofSquare("eigs", labels(a));
        Problem<Answer> problem = a instanceof SparseMatrix sparse
                ? SparseEigen.of(sparse.entries(), null, request)
                : a instanceof DenseOperator dense
                        ? OperatorEigen.ofDense(Access.get().block(dense.matrix()), request)
                        : OperatorEigen.of(given(a), request);
        return problem.run(
                answer -> new PartialEigen(answer, labels(a).ofEigenvectors().rows()));
    }

    static PartialEigen eigs(SparseMatrix a, SparseMatrix m, Request request) {
        Pairing.ofEntries("eigs", labels(a), labels(m));
        Labels labels = labels(a).or(labels(m), a.rows(), a.cols());
        return SparseEigen.of(a.entries(), m.entries(), request)
                .run(answer -> new PartialEigen(answer, labels.ofEigenvectors().rows()));
    }

    static PartialSvd svds(LinearOperator a, Request request) {
        Problem<Answer> problem = a instanceof SparseMatrix sparse
                ? FewSingular.of(sparse.entries(), request)
                : a instanceof DenseOperator dense
                        ? FewSingular.ofDense(Access.get().block(dense.matrix()), request)
                        : FewSingular.of(given(a), request);
        return problem.run(answer -> new PartialSvd(answer, labels(a)));
    }

    private static Labels labels(LinearOperator a) {
        if (a instanceof DenseOperator dense) {
            return new Labels(dense.matrix().rowLabels(), dense.matrix().colLabels());
        }
        return a instanceof SparseMatrix sparse ? new Labels(sparse.rowLabels(), sparse.colLabels()) : Labels.NONE;
    }

    private static Operator.Given given(LinearOperator a) {
        Access access = Access.get();
        return new Operator.Given(
                a.rows(),
                a.cols(),
                x -> access.block(a.times(access.matrix(x))),
                x -> access.block(a.adjointTimes(access.matrix(x))),
                a.isSymmetric());
    }

    /** A matrix that shares the block until it is changed. */
    static Matrix labelled(Block block, List<String> rows, List<String> cols) {
        return Access.get().matrix(block).withLabels(rows, cols);
    }
}
