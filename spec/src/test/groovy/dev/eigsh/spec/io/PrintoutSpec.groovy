package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.matrix

import dev.eigsh.EigshException
import dev.eigsh.Matrix
import spock.lang.Specification
import spock.lang.TempDir

/** What people paste gives the same matrix in a string and in a file. */
class PrintoutSpec extends Specification {

    static final Map<String, String> REAL = [
        'NumPy print'   : '[[ 1.5 -2.   3. ]\n [ 4.   5.   6. ]]',
        'NumPy wrapped' : '[[ 1.5e+00 -2.0e+00\n   3.0e+00]\n [ 4.0e+00  5.0e+00\n   6.0e+00]]',
        'NumPy repr'    : '>>> A\narray([[ 1.5, -2. ,  3. ],\n       [ 4. ,  5. ,  6. ]], dtype=float32)',
        'NumPy source'  : 'A = np.array([[1.5, -2, 3], [4, 5, 6]])',
        'pandas'        : '     0    1    2\n0  1.5 -2.0  3.0\n1  4.0  5.0  6.0',
        'MATLAB source' : 'A = [1.5, -2, ...\n 3; % first row\n 4 5 6];',
        'MATLAB scaled' : 'A =\n\n   1.0e+03 *\n\n    0.0015   -0.0020    0.0030\n    0.0040    0.0050    0.0060',
        'MATLAB wrapped': '  Columns 1 through 2\n\n 1.5 -2\n 4 5\n\n  Column 3\n\n 3\n 6',
        'Octave wrapped': 'A =\n\n Columns 1 and 2:\n\n 1.5 -2\n 4 5\n\n Column 3:\n\n 3\n 6',
        'R print'       : '     [,1] [,2] [,3]\n[1,]  1.5   -2    3\n[2,]  4.0    5    6',
        'R wrapped'     : '     [,1] [,2]\n[1,]  1.5   -2\n[2,]  4.0    5\n     [,3]\n[1,]    3\n[2,]    6',
        'R source'      : 'A <- matrix(c(1.5, 4, -2, 5, 3, 6), nrow = 2)',
        'R by rows'     : 'matrix(c(1.5, -2, 3, 4, 5, 6), ncol = 3, byrow = TRUE)',
        'R dput'        : 'structure(c(1.5, 4, -2, 5, 3, 6), dim = c(2L, 3L))',
        'R dput range'  : 'structure(c(1.5, 4, -2, 5, 3, 6), dim = 2:3)',
        'Julia print'   : '2×3 Matrix{Float64}:\n 1.5  -2.0  3.0\n 4.0   5.0  6.0',
        'Julia source'  : 'Rational{Int64}[3//2 -2 3; 4 5 6]',
        'Mathematica'   : 'Out[1]= {{3/2, -2, 3.`}, {4, 0.5*^1, 6}}',
        'JSON'          : '[[1.5,-2,3],[4,5,6]]',
        'JSON object'   : '{"name": "A", "data": [[1.5,-2,3],[4,5,6]]}',
        'JSON records'  : '[{"a":1.5,"b":-2,"c":3},{"a":4,"b":5,"c":6}]',
        'one line'      : '1.5 -2 3; 4 5 6',
    ]

    @TempDir
    File folder

    def 'reads #form'() {
        expect:
        both(text)*.toArray() == [[[1.5, -2, 3], [4, 5, 6]] as double[][]] * 2

        where:
        [form, text] << REAL.collect { [it.key, it.value] }
    }

    def 'reads the complex entries of #form'() {
        expect:
        both(text).collect { [it.real().toArray(), it.imag().toArray()] } == [[[[1, 0], [3, -4]], [[2, -1], [0, 0.5]]]] * 2

        where:
        form          | text
        'NumPy'       | '[[ 1.+2.j   0.-1.j ]\n [ 3. +0.j  -4.+0.5j]]'
        'MATLAB'      | '   1.0000 + 2.0000i   0.0000 - 1.0000i\n   3.0000 + 0.0000i  -4.0000 + 0.5000i'
        'Julia'       | '2×2 Matrix{ComplexF64}:\n 1.0+2.0im   0.0-1.0im\n 3.0+0.0im  -4.0+0.5im'
        'Mathematica' | '{{1 + 2 I, -I}, {3, -4 + 0.5 I}}'
    }

    def 'refuses #form'() {
        when:
        matrix(text)

        then:
        EigshException e = thrown()
        e.message.contains(cause)
        Attempt.of(file(text)).matrix == null

        where:
        form                  | text                                       | cause
        'a shortened print'   | '[[1 2 ... 3]\n [4 5 ... 6]]'              | 'leaves out'
        'omitted rows'        | '[[1 2]\n ...\n [4 5]]'                    | 'leaves out'
        'too few rows'        | '3×2 Matrix{Int64}:\n 1 2\n 3 4'           | 'says 3x2'
        'a missing block'     | 'Columns 1 through 2\n1 2\nColumn 4\n3'    | 'every block'
        'three dimensions'    | '[[[1, 2]], [[3, 4]]]'                     | 'two dimensions'
        'an open bracket'     | '[[1, 2], [3, 4'                           | 'never closes'
        'a transposed matrix' | "[1 2; 3 4]'"                              | 'follows the matrix'
    }

    private List<Matrix> both(String text) {
        [matrix(text), Attempt.of(file(text)).with { assert said == ''; it.matrix }]
    }

    private File file(String text) {
        new File(folder, 'pasted.txt').tap { setText(text, 'UTF-8') }
    }
}
