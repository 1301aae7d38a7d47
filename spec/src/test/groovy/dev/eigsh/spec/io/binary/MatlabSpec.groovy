package dev.eigsh.spec.io.binary

import static dev.eigsh.dsl.Eigsh.complex
import static dev.eigsh.dsl.Eigsh.matrix
import static dev.eigsh.spec.io.binary.Bytes.compressed
import static dev.eigsh.spec.io.binary.Bytes.doubles
import static dev.eigsh.spec.io.binary.Bytes.join
import static dev.eigsh.spec.io.binary.Bytes.latin
import static dev.eigsh.spec.io.binary.Bytes.mat
import static dev.eigsh.spec.io.binary.Bytes.octave
import static dev.eigsh.spec.io.binary.Bytes.pack
import static dev.eigsh.spec.io.binary.Bytes.part
import static dev.eigsh.spec.io.binary.Bytes.variable

class MatlabSpec extends Loading {

    static final byte[] A = doubles('A', [2, 2], [1, 2, 3, 4])
    static final byte[] B = doubles('B', [1, 1], [5])
    static final byte[] TEXT = variable('note', 4, [1, 2], [part('<u2', [104, 105])])
    static final List<byte[]> PATTERN = [part('<i4', [1, 0]), part('<i4', [0, 1, 2])]
    static final String SCALAR = '# name: x|# type: scalar|7|'

    def 'reads a MAT variable that is #form, compressed or not'() {
        given:
        byte[] bytes = variable('M', flags, [2, 2], parts)

        expect:
        load(mat([bytes])) == matrix(rows)
        load(mat([compressed(TEXT), compressed(bytes)])) == matrix(rows)

        where:
        form             | flags | parts                                        | rows
        'double'         | 6     | [part('<f8', [0.1, 2, 3, 4])]                | [[0.1, 3], [2, 4]]
        'kept as bytes'  | 6     | [part('<u1', [255, 2, 3, 4])]                | [[255, 3], [2, 4]]
        'single'         | 7     | [part('<f4', [0.5, 2, 3, 4])]                | [[0.5, 3], [2, 4]]
        'int16'          | 10    | [part('<i2', [-1, 2, 3, 4])]                 | [[-1, 3], [2, 4]]
        'uint64'         | 15    | [part('<u8', [-1, 2, 3, 4])]                 | [[2G**64, 3], [2, 4]]
        'logical'        | 0x209 | [part('<u1', [1, 0, 1, 1])]                  | [[1, 1], [0, 1]]
        'complex'        | 0x806 | [part('<f8', 1..4), part('<i1', [9, 0, 0, 0])] | [[complex(1, 9), 3], [2, 4]]
        'sparse'         | 5     | PATTERN + [part('<f8', [5, 6])]              | [[0, 6], [5, 0]]
        'sparse complex' | 0x805 | PATTERN + [part('<f8', [5, 6]), part('<f8', [1, 0])] | [[0, 6], [complex(5, 1), 0]]
        'sparse logical' | 0x205 | PATTERN + [part('<u1', [1, 1], 9)]           | [[0, 1], [1, 0]]
    }

    def 'reads a big-endian MAT file'() {
        expect:
        load(mat([variable('M', 6, [1, 2], [part('>f8', [1, 2])], '>')], '>')) == matrix([[1, 2]])
    }

    def 'chooses a variable by name'() {
        expect:
        load(mat([A, TEXT, B]), 'B') == matrix([[5]])
        load(mat([A, doubles('A', [1, 1], [8])])) == matrix([[8]])
        refusal(mat([A, B]), 'C').endsWith("there is no variable 'C'; choose with name: from A (2x2), B (1x1)")
        refusal(mat([A, TEXT]), 'note').contains("'note' is text, not a matrix")
    }

    def "reads Octave's #text"() {
        expect:
        load(octave('# name: M|# type: ' + text)) == matrix(rows)

        where:
        text                                                                   | rows
        'scalar|-Inf'                                                          | [[Double.NEGATIVE_INFINITY]]
        'complex scalar|(1.5,-2e3)'                                            | [[complex(1.5, -2000)]]
        'float scalar|0.100000001'                                             | [[0.1f.doubleValue()]]
        'bool|1'                                                               | [[1]]
        'global matrix|# rows: 2|# columns: 2| 1 2| 3 4'                       | [[1, 2], [3, 4]]
        'complex matrix|# rows: 1|# columns: 2| (1,2) (3,0)'                   | [[complex(1, 2), 3]]
        'bool matrix|# ndims: 2| 2 2| 1| 1| 0| 1'                              | [[1, 0], [1, 1]]
        'int32 matrix|# ndims: 2| 2 2|  1|  2|  3|  -4'                        | [[1, 3], [2, -4]]
        'diagonal matrix|# rows: 2|# columns: 3|4|5'                           | [[4, 0, 0], [0, 5, 0]]
        'permutation matrix|# size: 3|# orient: c|2|3|1'                       | [[0, 0, 1], [1, 0, 0], [0, 1, 0]]
        'sparse matrix|# nnz: 1|# rows: 2|# columns: 2|1 2 9'                  | [[0, 9], [0, 0]]
        'sparse complex matrix|# nnz: 1|# rows: 1|# columns: 2|1 2 (0,1)'      | [[0, complex(0, 1)]]
        'range|# base, limit, increment|5 0 -2'                                | [[5, 3, 1]]
        'double_range|# base, limit, increment|0 0.29999999999999999 0.1'      | [[0, 0.1, 0.2, 0.3]]
    }

    def "passes over Octave's #text"() {
        expect:
        load(octave("# name: other|# type: $text|$SCALAR")) == matrix([[7]])

        where:
        text << ['string|# elements: 1|# length: 11|a # name: b',
                 'cell|# rows: 1|# columns: 1|# name: <cell-element>|# type: scalar|1',
                 'scalar struct|# ndims: 2| 1 1|# length: 2|# name: a|# type: scalar|1|# name: b|# type: scalar|2',
                 'struct|# ndims: 2| 1 1|# length: 1|# name: a|# type: cell|# rows: 1|# columns: 1|' +
                         '# name: <cell-element>|# type: bool|1',
                 'function handle|@<anonymous>|@(t) k * t|# length: 1|# name: k|# type: scalar|3',
                 'matrix|# ndims: 3| 1 1 2| 1| 2']
    }

    def 'refuses with "#message"'() {
        expect:
        refusal(bytes).contains(message)

        where:
        message                    | bytes
        'from A (2x2), C (1x2)'    | mat([A, TEXT, doubles('C', [1, 2], [1, 2])])
        'only note (text)'         | mat([TEXT])
        'from a?b (1x2), A'        | mat([doubles('a\u001bb', [1, 2], [1, 2]), A])
        'size 1x1x2'               | mat([doubles('M', [1, 1, 2], [1, 2])])
        'does not match its size'  | mat([doubles('M', [2, 2], [1, 2, 3])])
        'cut short'                | Arrays.copyOf(mat([A]), 180)
        'do not fit'               | mat([variable('M', 5, [1, 2], PATTERN + [part('<f8', [5, 6])])])
        "save('-v7'"               | mat([], '<', 0x200)
        'cut short'                | join([pack('<i4', [0, 2, 1, 0, 2]), latin('A\0'), pack('<f8', [1])])
        "Octave's binary"          | latin('Octave-1-L\0')
        'from x (1x1), y (1x1)'    | octave(SCALAR + SCALAR.replace('x', 'y'))
        ':5:1: the variable has m' | octave(SCALAR + '8')
        'fewer numbers'            | octave('# name: M|# type: matrix|# rows: 1|# columns: 2| 1|' + SCALAR)
        "from 1 to 1, not '2'"     | octave('# name: M|# type: sparse matrix|# nnz: 1|# rows: 1|# columns: 1|2 1 5')
    }
}
