package dev.eigsh.spec.display

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.Display
import dev.eigsh.Matrix
import dev.eigsh.internal.text.Numbers
import spock.lang.Specification

class DisplaySpec extends Specification {

    static final Display DISPLAY = Display.defaults().unicode(true)

    def 'aligns decimal points, and shows zeros as dots'() {
        expect:
        DISPLAY.format(matrix('1.5 -20 1/3; 100 0.25 1e-9; 0 7 -1')) == '''\
                3×3 matrix
                    1.5  -20.0    0.333333
                  100.0    0.25   1.0e-9
                    ·      7.0   -1.0'''.stripIndent()
    }

    def 'prints #what'() {
        expect:
        DISPLAY.format(matrix(text)).readLines() == lines

        where:
        what                   | text             | lines
        'whole numbers bare'   | '1 -20; 300 4'   | ['2×2 matrix', '    1  -20', '  300    4']
        'zeros of a vector'    | '0; 1'           | ['2×1 vector', '  0', '  1']
        'a zero matrix'        | '0 0; 0 0'       | ['2×2 matrix', '  0  0', '  0  0']
        'an empty matrix'      | ''               | ['0×0 matrix']
        'what is not finite'   | 'NaN -Inf'       | ['1×2 matrix', '  NaN  -Inf']
        'complex entries'      | '1-2i 0; 30 4i'  | ['2×2 complex matrix', '   1 - 2i  ·', '  30       0 + 4i']
        'a pair on one line'   | '1-2i; 1+2i; 3'  | ['3×1 complex vector', '  1 ± 2i', '  3']
        'unpaired values'      | '1-2i; 1+2i; 3i' | ['3×1 complex vector', '  1 - 2i', '  1 + 2i', '  0 + 3i']
    }

    def 'shows the corners of a large matrix'() {
        expect:
        DISPLAY.size(26, 6).format(matrix(100, 100) { i, j -> 100 * i + j }) == '''\
                100×100 matrix
                     ·     1  …    99
                   100   101  …   199
                     ⋮     ⋮  ⋱     ⋮
                  9800  9801  …  9899
                  9900  9901  …  9999'''.stripIndent()
    }

    def 'fits #rows x #cols into #width x #height'() {
        when:
        List<String> lines = DISPLAY.size(width, height).format(randn(rows, cols, seed: 1) * 1.i).readLines()

        then:
        lines.size() <= height
        lines*.length().max() <= width

        where:
        [rows, cols, width, height] << [[1, 9, 300], [1, 300], [50, 80], [5, 24]].combinations()
    }

    def 'falls back to ASCII'() {
        given:
        Display ascii = DISPLAY.unicode(false)

        expect:
        [eye(100), matrix('1-2i; 1+2i')].every { ascii.format(it) ==~ /\p{ASCII}+/ }
    }

    def 'labels the parts of a result'() {
        expect:
        DISPLAY.format(diag([2, 1]).eig()).readLines().drop(1) ==
                ['vectors: 2×2 matrix', '  ·  1', '  1  ·', 'values: 2×1 vector', '  1', '  2']
    }

    def 'tabulates a history, in which an unshifted iteration converges linearly'() {
        when:
        List<String> lines = DISPLAY.format(matrix('2 1; 1 2').qr(shift: 'none', steps: 9, trace: true)).readLines()

        then:
        lines.first().endsWith('not converged after 9 steps')
        lines[-10].split() as List == ['step', 'active', 'shift', 'subdiagonal', 'order', 'deflated']
        lines.last().split() as List == ['9', '0..1', '1.02e-04', '1.0']
    }

    def 'is what toString gives, in any locale'() {
        given:
        Locale original = Locale.default
        Locale.default = Locale.GERMANY
        Matrix a = matrix('1234.5 1; 0 2')

        expect:
        a.toString() == Display.defaults().format(a)
        a.toString().contains('1234.5')
        a.schur().toString() == Display.defaults().format(a.schur())

        cleanup:
        Locale.default = original
    }

    def 'writes #value as #brief and #full'() {
        expect:
        Numbers.real(value, Display.SHORT) == brief
        Numbers.real(value, Display.LONG) == full

        where:
        value          | brief       | full
        0.1d           | '0.1'       | '0.1'
        0.1d + 0.2d    | '0.3'       | '0.30000000000000004'
        -2d / 3        | '-0.666667' | '-0.6666666666666666'
        999_999.9d     | '1.0e6'     | '999999.9'
        0.0001d        | '0.0001'    | '0.0001'
        1.25e-300d     | '1.25e-300' | '1.25e-300'
    }
}
