package dev.eigsh.spec.dsl

import dev.eigsh.EigshException
import dev.eigsh.Matrix
import org.codehaus.groovy.runtime.powerassert.PowerAssertionError
import spock.lang.Specification

/** Where the dialect reads code as a numerical user means it, and where it keeps Groovy's meaning and warns. */
class TrapsSpec extends Specification {

    private static final String OPERANDS = 'v = vector([10, 20, 30])\n'

    def '#claim, without a warning'() {
        when:
        def result = Dialected.run(OPERANDS + claim)

        then:
        result.value == true && result.warnings == []

        where:
        claim << [
            "v[[2, 0]] == vector([30, 10]) && v[2, 0] == 30 && v.T[[1, 0]] == matrix('20 10')",
            'v[[1, 0]] = 0; v == vector([0, 0, 30])',
            'k = [2, 0]; v[k] += 1; v == vector([11, 20, 31]) && v[*k] == 31',
            'w = vector([2, 1]); w[w.argsort()] == w.sort() && v[[0, 1, 2]] == v && v[[1]].rows == 1',
            'k = 1; v[k]++; v[k] *= 2; v[k] == 42',
            "k = [1, 0]; matrix('1 2; 3 4')[k] == 3",
            'm = [:]; m[[1, 2]] = 3; k = [1, 2]; m[k] == 3 && [5, 6, 7][[2, 0]] == [7, 5]',
            "name = 'b'; v.withLabels(['a', 'b', 'c'], [])[name] == 20",
            '@groovy.transform.CompileStatic def f(Matrix v) { v[[2, 0]] }; f(v) == vector([30, 10])',
            "matrix('0 -i; i 0').count { it != 0 } == 2",
            'z = complex(2, 0); z == 2 && 2.0 == z && z != 3 && 2 + 1.i != 2 && z > 1 && z == complex(2, 0) && z != null',
            'class C { def f = { it == 0 }; static g(x) { x == 0 } }; new C().f(0.i) && C.g(0.i)',
            "'a' < 'b' && null == null && [1] == [1.0] && 1G == 1",
            "sprintf('%.1f|%12.1f|%d', 1 - 2.i, 1.i, 3) == '1.0 - 2.0i|  0.0 + 1.0i|3'",
            "[1.i].collect { sprintf('%-12.0f%%', [it]) } == ['0 + 1i      %']",
            "String.format(Locale.GERMANY, '%2\$.1f %1\$s', 'x', complex(1.5, 0)) == '1,5 x'",
            'k = 5; (k ^ 1) + (k ^ 0x2) + (k ^ (1 << 1)) + (2 ** 3) ** 2 + 2 ** (3 ** 2) == 594',
            'class G { int n; def getRoll() { ++n }; def two() { roll * roll } }; g = new G(); [g.two(), g.two()] == [2, 12]',
            'def f(double x) { -x == 0d }; f(0d) && [0].every { double[] q = [Double.NaN]; int k = 0; q[k] != q[k] }',
            "k = 'T'; n = 2; v[k] == v.T && n * v == v + v && n * n.toLong() == 4L && sprintf('%.1f %d', n, n) == '2.0 2'",
            'h = 2000000000; 31 * h != 0 && 1L * h * h > 0 && 1.0 * h * h > 0',
            'k = 1; v[0..k-1].rows + v[0..-k-1].rows + v[k..k-1].rows + v[0..<k-1].rows == 5',
        ]
    }

    def '#code stays #value, with a warning'() {
        when:
        def result = Dialected.run(OPERANDS + code)

        then:
        result.value == value && result.warnings*.contains(warning) == [true]

        where:
        code                                  | value       | warning
        '2^10'                                | 8           | 'exclusive or'
        'n = 5; n^2'                          | 7           | 'exclusive or'
        'n = 3; 10^n'                         | 9           | 'exclusive or'
        '2**3**2'                             | 64          | '(a ** b) ** c'
        '50000*50000'                         | -1794967296 | 'overflowed'
        'n = 50000; n * n'                    | -1794967296 | 'overflowed'
        'int n = 2000; [1].sum { n * n * n }' | -589934592  | 'overflowed'
        'n = 50000; n * (n - 1)'              | -1795017296 | 'overflowed'
        'k = 0; v[0..k-1, 0].rows'            | 3           | 'not empty'
        'k = 2; v[2..k-1].rows'               | 2           | 'not empty'
        "matrix('1 2; 3 4')[[1, 0]]"          | 3           | 'a row and a column'
    }

    def '#code is refused with advice'() {
        when:
        Dialected.run(OPERANDS + code)

        then:
        def error = thrown(EigshException)
        error.message.contains(advice)

        where:
        code          | advice
        'v > 0'       | 'v.where { it > 0 }'
        '1 < v.T * v' | 'item()'
        '1.i < 2.i'   | 'no order'
    }

    def 'a failed assertion shows each value once, in its place'() {
        when:
        Dialected.run('a = 2; b = 3\nassert a * b == a')

        then:
        def error = thrown(PowerAssertionError)
        error.message.readLines()*.trim().findAll() == ['assert a * b == a', '| | | |  |', '2 6 3 |  2', 'false']
    }

    def 'in plain Groovy too, the indices of a vector are never a row and a column'() {
        given:
        def w = Matrix.vector(2, 1)

        expect:
        w[w.argsort()] == w.sort() && w[[1, 0]] == 1
    }
}
