package dev.eigsh.spec.engine

import dev.eigsh.Complex
import dev.eigsh.IterationOptions
import dev.eigsh.Matrix
import dev.eigsh.ShapeException
import dev.eigsh.array.Assembly
import java.math.MathContext
import spock.lang.Specification

/** Statistics against exact arithmetic, and the parts of a table that only Java has. */
class StatisticsSpec extends Specification {

    def 'a mean of #offset costs the variances and covariances no digits'() {
        given:
        def x = Matrix.randn(500, 2, 1).map { it + offset }
        def columns = (0..1).collect { j -> x.col(j).entries().collect { new BigDecimal(it) } }
        def exact = { i, j ->
            def products = [columns[i], columns[j]].transpose().sum { it[0].multiply(it[1]) }
            (products * 500 - columns[i].sum() * columns[j].sum()).divide(500G * 499, MathContext.DECIMAL128) as double
        }

        expect:
        x.cov().closeTo(Matrix.generate(2, 2, exact), 1e-14)
        x.variance(0).closeTo(Matrix.generate(1, 2) { i, j -> exact(j, j) }, 1e-14)
        x.mean(0).get(0) == (columns[0].sum() / 500).doubleValue() || offset == 0

        where:
        offset << [0d, 1e9d, 1e15d]
    }

    def 'units of 2 to the #exponent change nothing but the unit'() {
        given:
        def x = Matrix.rand(40, 3, 1)
        double unit = Math.scalb(1d, exponent)
        def scaled = x.times(unit)

        expect:
        scaled.std(0) == x.std(0).times(unit) && scaled.mean(0) == x.mean(0).times(unit) && scaled.corr() == x.corr()

        where:
        exponent << [-900, -540, 540, 1023]
    }

    def 'a column that is constantly #value has that mean and no deviation'() {
        expect:
        verifyEach([2, 3, 7, 1001]) { n ->
            def column = Matrix.ones(n, 1).times(value)
            assert column.mean().re() == value && column.std() == 0 && column.cov().get(0) == 0
        }

        where:
        value << [0.1d, 1d / 3, 1e308d]
    }

    def 'the entries are those of the moment, down the columns'() {
        given:
        def a = Matrix.of([[1, 2], [3, 4]] as double[][])
        def entries = a.entries()
        a.set(0, 0, Complex.I)

        expect:
        entries == [1, 3, 2, 4] && a.complexEntries().first() == Complex.I
    }

    def 'a slice leaves out its ends, and keeps its labels'() {
        given:
        def a = Matrix.generate(3, 2) { i, j -> 10 * i + j }.withLabels(['a', 'b', 'c'], [])

        expect:
        a.slice(1, 3, 1, 2).with { [entries(), rowLabels()] } == [[11, 21], ['b', 'c']]
        a.slice(3, 3, 0, 2).rows() == 0

        when:
        a.slice(0, 4, 0, 1)

        then:
        thrown(ShapeException)
    }

    def 'null is a zero block'() {
        expect:
        Assembly.block([[Matrix.vector(1), null], [null, Matrix.vector(2)]] as Matrix[][]) == Matrix.diagonal(Matrix.vector(1, 2))
    }

    def 'the labels of an iteration are stored with it'() {
        given:
        def a = Matrix.diagonal(Matrix.vector(1, 2)).withLabels([], ['x', 'y'])
        def bytes = new ByteArrayOutputStream()
        bytes.withObjectOutputStream { it.writeObject(a.powerIteration(null, IterationOptions.defaults())) }

        expect:
        new ByteArrayInputStream(bytes.toByteArray()).withObjectInputStream { it.readObject() }.vector().rowLabels() == ['x', 'y']
    }
}
