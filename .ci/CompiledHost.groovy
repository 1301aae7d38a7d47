// .ci/release-guard compiles this against a release, in its dialect, and runs the classes on today's jars.
// Static compilation turns each operator and named option into a direct call to one of the extension classes.
import groovy.transform.CompileStatic
import org.apache.commons.math3.linear.RealMatrix

@CompileStatic
void onMatrices(Matrix A) {
    assert 1 / 2 == 0.5d && (A ** 2).closeTo(A * A, 1e-14)
    assert (2 * A - A).T == A && A[0, 1] == 1
    assert A.eig(sort: 'descending').values.closeTo(vector([3, 1]), 1e-14)
    assert A.svd(full: true).U.rows == 2
    assert A.powerIteration(tol: 1e-10).converged
}

@CompileStatic
void onCommonsMath(Matrix A) {
    RealMatrix R = A as RealMatrix
    assert R + A == 2 * A
    assert R.eigvals().closeTo(vector([1, 3]), 1e-14)
    assert A.solve(R).closeTo(eye(2), 1e-14)
}

onMatrices(matrix('2 1; 1 2'))
onCommonsMath(matrix('2 1; 1 2'))
