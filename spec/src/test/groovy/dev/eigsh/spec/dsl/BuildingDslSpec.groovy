package dev.eigsh.spec.dsl

import dev.eigsh.EigshException
import spock.lang.Specification

/** Building matrices and taking them apart. */
class BuildingDslSpec extends Specification {

    private static final String OPERANDS = """
        A = matrix('1 2; 3 4'); Z = matrix('i 1; 2 -i'); v = vector([3, -5, 1])
        X = matrix('1 10; 2 20; 6 30').withLabels(['a', 'b', 'c'], ['age', 'height'])
    """

    def '#claim'() {
        when:
        def result = Dialected.run(OPERANDS + claim)

        then:
        result.value == true && result.warnings == []

        where:
        claim << [
            "block([[A, [5, 6]], [0, 7]]) == matrix('1 2 5; 3 4 6; 0 0 7')",
            "block([[0, A], [1, 0]]) == matrix('0 1 2; 0 3 4; 1 0 0')",
            "block([[ones(1, 3)], [A, 0]]) == matrix('1 1 1; 1 2 0; 3 4 0')",
            'block([[A, Z]])[1, 3] == -1.i',
            "hstack(A, [5, 6]) == matrix('1 2 5; 3 4 6') && hstack([A, A]) == hstack(zeros(0), A, A)",
            "vstack(A, [5, 6]) == matrix('1 2; 3 4; 5 6') && vstack(v, 0) == vector([3, -5, 1, 0])",
            "blockDiag(ones(1, 2), 2.i) == matrix('1 1 0; 0 0 2i')",
            "kron(A, matrix('1 -1')) == matrix('1 -1 2 -2; 3 -3 4 -4')",
            'kron([A, Z, v]) == kron(kron(A, Z), v) && kron(Z, Z)[0, 0] == -1 && kron(A, zeros(0, 2)).shape == [0, 4]',
            "diag([1, 2], 1) == matrix('0 1 0; 0 0 2; 0 0 0') && diag([1.i], -1) == matrix('0 0; i 0')",
            'linspace(0, 1, 11)[3] == 0.3 && linspace(2, 9, 1) == vector([2]) && linspace(-1e308, 1e308, 3)[1] == 0',
            'linspace(1, 2.i, 3) == vector([1, 0.5 + 1.i, 2.i]) && zeros(X.shape) + ones(X.shape) == ones(3, 2)',
            "X.solve([1, 2, 3], tol: 0).rowLabels == ['age', 'height'] && X.solve(X, tol: 0).colLabels == X.colLabels",
            'sparse(A).eigs(speye(2), 1).values == A.eigs(eye(2), 1).values',
            "vector(1..6).reshape(2, -1) == matrix('1 3 5; 2 4 6') && Z.reshape(1, 4) == matrix('i 2 1 -i')",
            "X.reshape(2, 3) == matrix('1 6 20; 2 10 30') && X.shape == [3, 2]",
            "X.triu() == matrix('1 10; 0 20; 0 0') && X.tril(-1) == matrix('0 0; 2 0; 6 30') && Z.triu(1) + Z.tril() == Z",
            'A.triu(9) == zeros(2) && A.tril(9) == A',
            "X.col('age') == X.col(0) && X[0..-1, ['height', 'age']] == X[0..-1, [1, 0]] && X['c', 'age'] == 6",
            "X['age']['b'] == 2 && X.row('b') == X.row(1) && X['rows'] == 3",
            "X['b', 'age'] = 0; X['height'] = 1; X == matrix('1 1; 0 1; 6 1')",
            "X.sum(axis: 0) == matrix('9 60') && X.sum(axis: 1) == vector([11, 22, 36]) && Z.sum(axis: 0)[1] == 1 - 1.i",
            'X.mean() == 11.5 && X.mean(axis: 1) == vector([5.5, 11, 18]) && Z.mean() == 0.75',
            "X.variance(axis: 0) == matrix('7 100') && X.std(axis: 0)[1] == 10 && vector([1.i, -1.i]).variance() == 2",
            "X.min(axis: 0) == matrix('1 10') && X.max(axis: 1) == vector([10, 20, 30]) && vector([1, 0 / 0, 2]).max().naN",
            "v.cumsum() == vector([3, -2, -1]) && A.cumsum(axis: 1) == matrix('1 3; 3 7') && A.cumsum() == matrix('1 6; 4 10')",
            "Z.cumsum(axis: 0) == matrix('i 1; 2+i 1-i')",
            "X.cov() == matrix('7 25; 25 100') && abs(X.corr()[0, 1] - 2.5 / sqrt(7)) < 1e-15 && X.corr().diag() == ones(2, 1)",
            'C = Z - Z.mean(axis: 0); Z.cov().closeTo(C.H * C, 1e-15)',
            "X - matrix('1 10') == matrix('0 0; 1 10; 5 20') && v + X == matrix('4 13; -3 15; 7 31')",
            "v - 1 == vector([2, -6, 0]) && 1 - v.T == matrix('-2 6 0') && (v + 1.i)[0] == 3 + 1.i",
            "X.elementDiv(matrix('1 10')) == matrix('1 1; 2 2; 6 3') && A.hadamard([1, 0]) == matrix('1 2; 0 0')",
            'A.elementPow(2) == A.hadamard(A) && Z.elementPow(3)[0, 0] == -1.i',
            "A.elementPow(matrix('0 1')) == matrix('1 2; 1 4')",
            "A.map(matrix('1 2')) { a, b -> a * b.i } == matrix('i 4i; 3i 8i') && A.elementDiv(2) == A / 2",
            'sqrt(4) == 2 && sqrt(A)[1, 1] == 2 && sqrt(complex(-4, 0)) == 2.i && log(exp([1]))[0] == 1',
            'abs(-3) instanceof Integer && abs(3 + 4.i) == 5 && abs(v)[1] == 5 && abs(-0.5G) == 0.5',
            'z = 0.7 - 1.2.i; abs(sin(z) / cos(z) - tan(z)) + abs(cos(z) + 1.i * sin(z) - exp(1.i * z)) < 1e-14',
            'tan(1 + 800.i) == 1.i && cos(PI) == -1',
            'v.sort() == vector([-5, 1, 3]) && v.argsort() == [1, 2, 0] && v.T.sort() == v.sort().T && v[0] == 3',
            'vector([0 / 0, 1, -1 / 0, 1]).argsort() == [2, 1, 3, 0] && v.argsort { -it.abs() } == [1, 0, 2]',
            'v.argmax() == 0 && v.argmin() == 1 && v.where { it > 0 } == [0, 2] && v[v.where { it > 9 }].rows == 0',
            'd = randn(9, seed: 1).eigvals(); d[-1..0].sort() == d && d[-1..0].toList().sort() == d.toList()',
            "N = matrix('1 2 3; 2 4 6').nullspace(); (N.T * N).closeTo(eye(2), 1e-15) && (N.T * [1, 2, 3]).norm() < 1e-14",
            'A.nullspace().shape == [2, 0] && zeros(2, 3).nullspace().cols == 3',
            'diag([1, 1e-9]).nullspace(tol: 1e-6).cols == 1',
            'Y = hstack(Z, Z) * 1e-200; Q = Y.T.orth(); Q.cols == 2 && (Q * Q.H * Y.T).closeTo(Y.T, 1e-14)',
            'A * [1, 2] == vector([5, 11]) && v - [1, 1, 1] == v - 1',
            'eye(4 / 2) == eye(2) && zeros(2.0, 1L).shape == [2, 1] && rand(2.0, seed: 1) == rand(2, seed: 1)',
            'matrix(4 / 2, 1) { i, j -> i } == vector([0, 1]) && A.col(2 / 2) == A.col(1)',
            'list = []; list += A; list == [A]',
        ]
    }

    def '#code keeps its labels'() {
        expect:
        Dialected.run(OPERANDS + code).value.with { [rowLabels(), colLabels()] } == [rows, cols]

        where:
        code                                    | rows              | cols
        'X - X.mean(axis: 0)'                   | ['a', 'b', 'c']   | ['age', 'height']
        'X.mean(axis: 0) - X'                   | ['a', 'b', 'c']   | ['age', 'height']
        'X.sum(axis: 0)'                        | []                | ['age', 'height']
        'X.std(axis: 1)'                        | ['a', 'b', 'c']   | []
        'X.map { it }'                          | ['a', 'b', 'c']   | ['age', 'height']
        'X.map(X) { a, b -> a }'                | ['a', 'b', 'c']   | ['age', 'height']
        'sqrt(X).cumsum().triu().elementPow(2)' | ['a', 'b', 'c']   | ['age', 'height']
        'X.corr() ** 2'                         | ['age', 'height'] | ['age', 'height']
        'X.cov().powerIteration().vector'       | ['age', 'height'] | []
        'X.cov().jacobi().vectors'              | ['age', 'height'] | []
        "X.cov().qr(shift: 'wilkinson').Q"      | ['age', 'height'] | []
        '(-X.col(0)).sort()'                    | ['c', 'b', 'a']   | ['age']
        'X.orth()'                              | ['a', 'b', 'c']   | []
        'hstack(X, v)'                          | ['a', 'b', 'c']   | ['age', 'height', 'column 2']
        'vstack(X[[0], 0..-1], X[1..2, 0..-1])' | ['a', 'b', 'c']   | ['age', 'height']
    }

    def '#code is refused with advice'() {
        when:
        Dialected.run(OPERANDS + code)

        then:
        def error = thrown(EigshException)
        error.message.contains(advice)

        where:
        code                      | advice
        'v - v.T'                 | 'transpose one of them'
        'A - 2'                   | 'A - 2 * eye(n)'
        'A + ones(1)'             | 'item()'
        'X - v.T'                 | 'as wide'
        'block([[A, v]])'         | '2x2 and 3x1'
        'block([[A, 0], [0, 0]])' | 'zeros(m, n)'
        'block([A, A])'           | 'list of rows'
        'vstack(A, v)'            | 'one width'
        "kron(A, 'x')"            | 'a matrix, a list or a number'
        'A.reshape(3, -1)'        | '4 entries'
        "X.col('aeg')"            | "'age', 'height'"
        "X[0, 'hieght']"          | "did you mean 'height'"
        'X.sum(axis: 2)'          | 'axis is 0'
        'X.row(0).std(axis: 0)'   | 'two entries'
        'zeros(0, 1).mean()'      | 'an entry'
        'X.row(0).cov()'          | 'observations'
        'A.sort()'                | 'needs a vector'
        'vector([1.i]).argmax()'  | 'no order'
        'eye(5 / 2)'              | 'whole number'
    }

    def '#code warns'() {
        expect:
        Dialected.run(OPERANDS + code).warnings*.contains(warning) == [true]

        where:
        code                                 | warning
        'sqrt(-4)'                           | 'negative'
        'log(v)'                             | 'negative'
        'v.elementPow(0.5)'                  | 'negative'
        'hstack(X, 0.1 * ones(3, 1)).corr()' | "'column 2' is constant"
        'X.solve(X[[2, 1, 0], 0])'           | 'another order'
        'X.cov().eig(X[0..-1, 1..0].cov())'  | 'another order'
        'polyeig(X.cov(), X.cov()[1..0, 1..0])' | 'another order'
        'X.cov()[0..1, 1..0].eigvals()'      | 'another order'
        'X.cov()[0..1, 1..0].eigs(1)'        | 'another order'
        'X - X[0..-1, [1, 0]]'               | 'another order'
        'hstack(X, X[[2, 1, 0], 0..-1])'     | 'another order'
    }
}
