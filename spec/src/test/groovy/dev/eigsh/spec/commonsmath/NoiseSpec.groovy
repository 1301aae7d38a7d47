package dev.eigsh.spec.commonsmath

import static dev.eigsh.spec.commonsmath.Samples.*

import dev.eigsh.Matrix
import dev.eigsh.commonsmath.CommonsMath
import dev.eigsh.commonsmath.linear.EigenDecomposition
import org.apache.commons.math3.linear.MatrixUtils
import org.apache.commons.math3.linear.RealMatrix
import org.apache.commons.math3.stat.correlation.Covariance
import spock.lang.Specification

/** Programs rely on Commons Math to hide rounding noise. The drop-in must trip them no more often, in any units. */
class NoiseSpec extends Specification {

    static final Map<String, Closure<RealMatrix>> PATTERNS = [
        discriminants: { long seed ->
            Matrix means = Matrix.randn(3, 6, seed)
            Matrix within = Matrix.randn(30, 6, -seed)
            product(MatrixUtils.inverse(product(within.T, within)), product(means.T, means))
        },
        plane        : { long seed ->
            new Covariance(product(Matrix.randn(20, 2, seed), Matrix.randn(2, 3, -seed))).covarianceMatrix },
        scaling      : { long seed ->
            Matrix points = Matrix.randn(40, 3, seed)
            Matrix centring = Matrix.generate(40, 40) { i, j -> (i == j ? 1 : 0) - 1d / 40 }
            Matrix squares = Matrix.generate(40, 40) { i, j -> (points.row(i) - points.row(j)).norm()**2 }
            product(product(centring, squares), centring).scalarMultiply(-0.5)
        },
        laplacian    : { long seed ->
            Matrix weights = Matrix.randn(8, 8, seed).abs().with { it + it.T }
            CommonsMath.toRealMatrix(Matrix.generate(8, 8) { i, j -> (i == j ? weights.sum(1).get(i) : 0) - weights.get(i, j) })
        },
    ]

    def 'the values of #pattern times #unit are real, not negative, and #ordered'() {
        expect:
        (1..60).findAll { seed ->
            def eigen = new EigenDecomposition(PATTERNS[pattern](seed).scalarMultiply(unit))
            List<Double> values = eigen.realEigenvalues
            eigen.hasComplexEigenvalues() || values.min() < 0 ||
                (ordered == 'descending' && values != values.toSorted().reverse())
        } == []

        where:
        pattern         | ordered
        'discriminants' | 'in any order'
        'plane'         | 'descending'
        'scaling'       | 'descending'
        'laplacian'     | 'descending'
        combined:
        unit << [1d, 1e-30d, 1e30d]
    }

    def 'a singular Laplacian has an exact zero, and a repeated value a solver'() {
        given:
        RealMatrix repeated = rows([[3, 1, 3, 4], [2, 2, 3, 4], [2, 1, 4, 4], [2, 1, 3, 5]])
        def path = new EigenDecomposition(rows([[1, -1, 0], [-1, 2, -1], [0, -1, 1]]))
        def eigen = new EigenDecomposition(repeated)

        expect:
        [path.getRealEigenvalue(2), path.determinant] == [0d, 0d]
        close(repeated.multiply(eigen.solver.inverse), identity(4))
        close(eigen.getV().multiply(eigen.getD()).multiply(MatrixUtils.inverse(eigen.getV())), repeated)
    }

    def 'what is known to be real stays: #entries'() {
        expect:
        new EigenDecomposition(rows(entries)).with {
            Math.abs((it."$part" as List).min { Math.abs(it) }.abs() / small - 1) < 1e-3
        }

        where:
        entries                                 | part              | small
        [[1e20, 0], [0, 1]]                     | 'realEigenvalues' | 1
        [[1e20, 1], [1, -1]]                    | 'realEigenvalues' | 1
        [[1e20, 1], [0, 1]]                     | 'realEigenvalues' | 1
        [[1, 1], [1, 1 + 2e-12]]                | 'realEigenvalues' | 1e-12
        [[0, -1e-20], [1e-20, 0]]               | 'imagEigenvalues' | 1e-20
        [[1, -1e-10], [1e-10, 1]]               | 'imagEigenvalues' | 1e-10
    }

    /** In the arithmetic of Commons Math, whose products are not exactly symmetric. */
    private static RealMatrix product(Object a, Object b) {
        (a as RealMatrix).multiply(b as RealMatrix)
    }
}
