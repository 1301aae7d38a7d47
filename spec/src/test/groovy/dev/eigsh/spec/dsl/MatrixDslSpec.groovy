package dev.eigsh.spec.dsl

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.Complex
import dev.eigsh.EigshException
import dev.eigsh.Matrix
import spock.lang.Specification

class MatrixDslSpec extends Specification {

    static final Matrix A = Matrix.of([[1, 2, 3], [4, 5, 6]] as double[][])
    static final Matrix S = matrix('2 1; 1 3')
    static final Matrix Z = matrix([[1, 2.i], [-2.i, 3]])

    def 'builds a matrix from #source'() {
        expect:
        built == A

        where:
        source           | built
        'lists'          | matrix([[1, 2L, 3.0], [4f, 5d, 6G]])
        'ranges'         | matrix([1..3, 4..6])
        'an array'       | matrix([[1, 2, 3], [4, 5, 6]] as int[][])
        'row vectors'    | matrix([A.row(0), A.row(1)])
        'text'           | matrix('[1, 2, 6/2; 4 5 6e0]')
        'lines of text'  | matrix('\n 1 2 3\r\n 4 5 6\n')
        'a closure'      | matrix(2, 3) { i, j -> 3 * i + j + 1 }
        'a coerced list' | ([[1, 2, 3], [4, 5, 6]] as Matrix)
        'coerced arrays' | (A.toArray() as Matrix)
    }

    def 'builds vectors, diagonals and complex matrices'() {
        expect:
        vector([1, 2]) == matrix('1; 2')
        vector([1, 2] as double[]) == vector(1..2)
        diag([1, 2]) == matrix('1 0; 0 2')
        diag(vector([1, 2]).T) == diag([1, 2])
        eye(2, 3) == matrix('1 0 0; 0 1 0')
        zeros(2) + ones(2) == ones(2, 2)
        matrix('1 2i; -2j 3') == Z
        matrix('1e-1-i').item() == complex(0.1d, -1)
        matrix([]).rows == 0
    }

    def 'a seed repeats random matrices'() {
        expect:
        rand(3, 2, seed: 1) == rand(3, 2, seed: 1)
        randn(3, seed: 1) == randn(3, 3, seed: 1)
        randn(3, seed: 1) != randn(3, seed: 2)
        rand(3) != rand(3)
    }

    def 'has the operators of linear algebra'() {
        expect:
        A + A == 2 * A
        A - A * 2 == -A
        A / 2 == A * 0.5
        S * A == matrix('6 9 12; 13 17 21')
        S ** 3 == S * S * S
        S ** 0 == eye(2)
        (S ** -2).closeTo(S.inv() * S.inv(), 1e-14)
        A.T == matrix('1 4; 2 5; 3 6')
        Z.H == Z
        Z.T == Z.conj()
        1.i * Z / 1.i == Z
    }

    def 'indexes from 0, and from the end with negative numbers'() {
        expect:
        A[0, 1] == 2d
        A[-1, -1] == 6d
        A[0..1, 1..-1] == matrix('2 3; 5 6')
        A[0, 0..-1] == A.row(0)
        A[0..-1, -1] == A.col(-1)
        A[0, 0..<2] == matrix('1 2')
        A[0, 0..<-1] == matrix('1 2')
        A[0, 0<..2] == matrix('2 3')
        A[0, -1..0] == matrix('3 2 1')
        A[0, 1..<1].cols == 0
        A[[1, 0], [2, 0]] == matrix('6 4; 3 1')
        A.row(1)[2] == 6d
        A.row(1)[1..-1] == matrix('5 6')
        vector(1..4)[-2..-1] == vector([3, 4])
    }

    def 'assigns to entries and blocks, and a slice is a copy'() {
        given:
        Matrix b = zeros(2, 3)
        Matrix slice = b[0..-1, 0..-1]
        Matrix v = vector([1, 2, 3])

        when:
        b[0, 0] = 5
        b[0, 0] += 1
        b[0..-1, 1..2] = S
        b[1, 0..1] = [7, 8]
        b[0..-1, -1] = 9
        v[-1..0] = v
        v[0] = 2.i

        then:
        b == matrix('6 2 9; 7 8 9')
        slice == zeros(2, 3)
        v == vector([2.i, 2, 1])
    }

    def 'an entry is a Double in a real matrix and a Complex in a complex one'() {
        expect:
        [A[0, 0], A.sum(), S.trace(), S.det(), A.row(0).dot(A.row(1)), A.toList()[0][0]].every { it instanceof Double }
        [Z[0, 0], Z.sum(), Z.trace(), Z.det(), Z.col(0).dot(Z.col(1)), Z.toList()[0][0]].every { it instanceof Complex }
    }

    def 'real and complex numbers answer to the same names'() {
        expect:
        [-3d, complex(-3, 0)].every { it.re == -3 && it.im == 0 && it.abs() == 3 && it.conj() == it }
        (1 + 2.i) * (1 - 2.i) == complex(5, 0)
        2 / 1.i == -2.i
        (4.i - 2) / 2 + 1 == 2 * 1.i
        1.i ** 2 == complex(-1, 0)
        (Math.E ** Math.PI.i + 1).abs() < 1e-15
    }

    def 'works on entries'() {
        expect:
        A.map { it * it } == A.hadamard(A)
        Z.map { it.im } == Z.imag()
        A.imag() == zeros(2, 3)
        [A.rows, A.cols, A.complex, Z.complex] == [2, 3, false, true]
        (-A).abs().max() == 6
        A.diag(1).toList() == [2d, 6d]
        A.toList() == [[1d, 2d, 3d], [4d, 5d, 6d]]
        (A as double[][]) == A.toArray()
        A.row(0).collect { it + 1 } == [2d, 3d, 4d]
        [A.sum { 2 * it }, A.count { it > 2 }, Z.max { it.im }, A.min { -it }] == [42d, 4, 2.i, 6d]
        Z.col(1).findAll { it.im == 0 } == [complex(3, 0)]
        [A.norm(1), A.norm('inf'), vector([3, 4]).norm(2), vector([3, 4]).norm('fro')] == [9d, 15d, 5d, 5d]
        (S * S.solve([1, 2])).closeTo(vector([1, 2]), 1e-14)
    }

    def 'refuses with a hint: #hint'() {
        when:
        action()

        then:
        EigshException e = thrown()
        e.message.contains(hint)

        where:
        hint                   | action
        'A[i, j]'              | { -> A[0][1] }
        'two indices'          | { -> A[0, 1, 2] }
        'eye('                 | { -> S + 2 }
        'eye('                 | { -> 2 - S }
        'A ** 2'               | { -> S ^ 2 }
        'solve'                | { -> S / S }
        'inv()'                | { -> 1 / S }
        'whole'                | { -> S ** 0.5 }
        'whole'                | { -> A[0.5, 0] }
        '2x3'                  | { -> A[2, 0] }
        '2x3'                  | { -> A[0..2_000_000_000, 0] }
        'must be ints'         | { -> A[0, 1d..-1] }
        '1x2'                  | { -> zeros(2)[0, 0..1] = S }
        'Row 1 has 1'          | { -> matrix([[1, 2], [3]]) }
        'vector('              | { -> matrix([1, 2]) }
        "[0, 1] is 'x'"        | { -> matrix([[1, 'x']]) }
        '[0, 0] is null'       | { -> A.map { null } }
        "[1, 0] is '+'"        | { -> matrix('1 2; + 4') }
        'A.diag()'             | { -> diag(A) }
        "did you mean 'seed'?" | { -> rand(2, sed: 1) }
        "'inf'"                | { -> A.norm(3) }
    }

    def 'leaves other coercions as they were'() {
        expect:
        ([1] * 2 as Set).size() == 1
        ([[1d]] as double[][] as List).size() == 1
        (A as String) == A.toString()
    }
}
