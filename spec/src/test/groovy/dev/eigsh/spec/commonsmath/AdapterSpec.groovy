package dev.eigsh.spec.commonsmath

import dev.eigsh.Matrix
import dev.eigsh.ShapeException
import dev.eigsh.StructureException
import dev.eigsh.commonsmath.CommonsMath
import org.apache.commons.math3.complex.Complex
import org.apache.commons.math3.linear.Array2DRowRealMatrix
import org.apache.commons.math3.linear.ArrayRealVector
import org.apache.commons.math3.linear.BlockFieldMatrix
import org.apache.commons.math3.linear.BlockRealMatrix
import org.apache.commons.math3.linear.DiagonalMatrix
import org.apache.commons.math3.linear.FieldMatrix
import org.apache.commons.math3.linear.MatrixUtils
import org.apache.commons.math3.linear.OpenMapRealMatrix
import org.apache.commons.math3.linear.OpenMapRealVector
import org.apache.commons.math3.linear.RealMatrix
import org.apache.commons.math3.linear.RealVector
import spock.lang.Specification

class AdapterSpec extends Specification {

    def 'a matrix goes into a #target.class.simpleName and comes back the same, as a copy'() {
        when:
        Matrix back = CommonsMath.toMatrix(CommonsMath.copyInto(a, target))
        double stored = target.getEntry(1, 1)
        target.setEntry(1, 1, 99)

        then:
        stored == a.get(1, 1)
        back == a

        where:
        a                                                | target
        Matrix.randn(3, 5, 1)                            | new Array2DRowRealMatrix(3, 5)
        Matrix.randn(107, 53, 2)                         | new BlockRealMatrix(107, 53)
        Matrix.diagonal(Matrix.randn(4, 1, 3))           | new DiagonalMatrix(4)
        Matrix.randn(6, 4, 4).map { it.round() / 1e99d } | new OpenMapRealMatrix(6, 4)
    }

    def 'a #rows x #cols matrix gets the storage that Commons Math would choose'() {
        given:
        Matrix a = Matrix.randn(rows, cols, 5)
        RealMatrix converted = CommonsMath.toRealMatrix(a)

        expect:
        converted.class == MatrixUtils.createRealMatrix(rows, cols).class
        converted.data == a.toArray()

        where:
        [rows, cols] << [[1, 1], [64, 64], [64, 65], [200, 30]]
    }

    def 'extreme entries keep their bits'() {
        given:
        double[] entries = [-0.0d, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY]

        expect:
        Arrays.equals(CommonsMath.toRealMatrix(CommonsMath.toMatrix(new Array2DRowRealMatrix(entries))).getColumn(0), entries)
        Arrays.equals(CommonsMath.toRealVector(CommonsMath.toMatrix(new ArrayRealVector(entries))).toArray(), entries)
    }

    def 'a #vector.class.simpleName becomes a column, and a column or a row a vector'() {
        given:
        Matrix column = CommonsMath.toMatrix(vector as RealVector)

        expect:
        column == Matrix.vector(1, 0, 3)
        CommonsMath.toRealVector(column).toArray() == vector.toArray()
        CommonsMath.toRealVector(column.transpose()).toArray() == vector.toArray()

        where:
        vector << [new ArrayRealVector([1, 0, 3] as double[]), new OpenMapRealVector([1, 0, 3] as double[])]
    }

    def 'complex matrices and numbers go both ways'() {
        given:
        Matrix z = Matrix.of(Matrix.randn(2, 3, 6), Matrix.randn(2, 3, 7))
        FieldMatrix<Complex> field = CommonsMath.toFieldMatrix(z)

        expect:
        field.getEntry(1, 2) == new Complex(z.real().get(1, 2), z.imag().get(1, 2))
        CommonsMath.toComplex(field.getEntry(1, 2)) == z.getComplex(1, 2)
        CommonsMath.toMatrix(field) == z
        CommonsMath.toMatrix(new BlockFieldMatrix<Complex>(field.data)) == z
    }

    def 'a complex matrix with no imaginary parts is real enough'() {
        expect:
        CommonsMath.toRealMatrix(Matrix.of(Matrix.identity(2), Matrix.zeros(2, 2))) == MatrixUtils.createRealIdentityMatrix(2)
    }

    def 'a conversion that would lose something says "#hint"'() {
        when:
        conversion()

        then:
        RuntimeException refusal = thrown()
        refusal.class == type
        refusal.message.contains(hint)

        where:
        type               | hint            | conversion
        StructureException | 'toFieldMatrix' | { CommonsMath.toRealMatrix(Matrix.of(Matrix.ones(1, 1), Matrix.ones(1, 1))) }
        StructureException | 'diagonal'      | { CommonsMath.copyInto(Matrix.ones(2, 2), new DiagonalMatrix(2)) }
        ShapeException     | '3x3'           | { CommonsMath.copyInto(Matrix.ones(2, 2), new OpenMapRealMatrix(3, 3)) }
        ShapeException     | '2x3'           | { CommonsMath.toRealVector(Matrix.ones(2, 3)) }
        ShapeException     | '0x2'           | { CommonsMath.toRealMatrix(Matrix.zeros(0, 2)) }
        ShapeException     | '2x0'           | { CommonsMath.toFieldMatrix(Matrix.zeros(2, 0)) }
    }
}
