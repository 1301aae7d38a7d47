package dev.eigsh.example

import dev.eigsh.Matrix
import org.apache.spark.SparkConf
import org.apache.spark.api.java.JavaSparkContext
import spock.lang.AutoCleanup
import spock.lang.Specification

class ParameterSweepSpec extends Specification {

    @AutoCleanup
    JavaSparkContext spark = new JavaSparkContext('local[2]', 'sweep', new SparkConf().set('spark.ui.enabled', 'false'))

    def 'the results that come back from the executors are those of local solves, bit for bit'() {
        given:
        def (a, b) = [1, 2].collect { Matrix.randn(70, 70, it) }
        def gains = (0..7).collect { it / 4d }

        when:
        def results = ParameterSweep.sweep(spark, a, b, gains)

        then:
        results*.parts() == gains.collect { a.plus(b.times(it)).eig().parts() }
        results*.residual().max() < 1e-13
    }
}
