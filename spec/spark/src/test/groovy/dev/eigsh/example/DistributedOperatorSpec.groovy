package dev.eigsh.example

import dev.eigsh.Matrix
import dev.eigsh.sparse.SparseMatrix
import org.apache.spark.SparkConf
import org.apache.spark.api.java.JavaSparkContext
import spock.lang.AutoCleanup
import spock.lang.Specification

class DistributedOperatorSpec extends Specification {

    @AutoCleanup
    JavaSparkContext spark = new JavaSparkContext('local[2]', 'operator', new SparkConf().set('spark.ui.enabled', 'false'))

    def 'a matrix in slabs has the values and vectors that it has on one machine'() {
        given:
        int n = 3000
        def diagonal = Matrix.generate(n, 1) { i, j -> 100d / (i + 1) }
        def a = SparseMatrix.diagonals(n, [Matrix.vector(1), diagonal, Matrix.vector(1)], [-1, 0, 1] as int[])
        def slabs = [2000, 0, 1000].collect { top ->
            new DistributedOperator.Slab(top, a.select((top..<top + 1000) as int[], (0..<n) as int[]))
        }

        when:
        def far = new DistributedOperator(spark, spark.parallelize(slabs, 3), true).eigs(3)
        def near = a.eigs(3)

        then:
        far.values().closeTo(near.values(), 1e-14)
        far.vectors().closeTo(near.vectors(), 1e-12)
        far.products() < 200
    }
}
