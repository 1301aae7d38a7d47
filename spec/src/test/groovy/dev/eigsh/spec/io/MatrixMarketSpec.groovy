package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.complex
import static dev.eigsh.dsl.Eigsh.matrix

import dev.eigsh.Matrix
import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import java.nio.file.Path
import java.util.zip.GZIPOutputStream
import spock.lang.Specification
import spock.lang.TempDir

/** Files are written on one line here, with | for each line end. */
class MatrixMarketSpec extends Specification {

    static final String BANNER = '%%MatrixMarket matrix '
    static final String SAMPLE = BANNER + 'coordinate real general\n% café\n2 2 2\n1 2 2.5\n2 1 -3\n'

    @TempDir
    Path folder

    def 'reads #text'() {
        expect:
        load(text) == matrix(rows)

        where:
        text                                                          | rows
        'array real general|2 3|1|4|2|5|3|6'                          | [[1, 2, 3], [4, 5, 6]]
        'array integer symmetric|2 2|1|2|3'                           | [[1, 2], [2, 3]]
        'array real skew-symmetric|2 2|7'                             | [[0, -7], [7, 0]]
        'array complex hermitian|2 2|1 0|2 3|4 0'                     | [[1, complex(2, -3)], [complex(2, 3), 4]]
        'array real general|0 0'                                      | []
        'coordinate real general|2 2 3|1 1 1|2 1 5|1 1 2'             | [[3, 0], [5, 0]]
        'coordinate pattern symmetric|2 2 2|2 1|2 2'                  | [[0, 1], [1, 1]]
        'coordinate real symmetric|2 2 1|1 2 4'                       | [[0, 4], [4, 0]]
        'coordinate real symmetric|2 2 2|2 1 4|2 1 1'                 | [[0, 5], [5, 0]]
        'coordinate real hermitian|2 2 1|2 1 4'                       | [[0, 4], [4, 0]]
        'coordinate complex symmetric|2 2 1|2 1 1 2'                  | [[0, complex(1, 2)], [complex(1, 2), 0]]
        'coordinate complex skew-symmetric|2 2 1|2 1 1 2'             | [[0, complex(-1, -2)], [complex(1, 2), 0]]
        'COORDINATE Real General||  % note|\t1 2  1||1 2 3 % last||'  | [[0, 3]]
        'array real general|1 5|1.5D+2|1d-1|+.5|12.|1E0'              | [[150, 0.1d, 0.5d, 12, 1]]
    }

    def 'rounds #digits correctly'() {
        expect:
        load("array real general|1 1|$digits").item() == Double.parseDouble(digits)

        where:
        digits << ['9007199254740993', '9007199254740993.00000000000000000001', '2.2250738585072011e-308', '4.9e-324',
                   '2.4703282292062328e-324', '1.7976931348623157e308', '1e23', '0.' + '0' * 400 + '1e400']
    }

    def 'refuses #text'() {
        when:
        load(text)

        then:
        MatrixFileException e = thrown()
        [e.line(), e.column()] == place
        e.message.startsWith("${folder.resolve('a.mtx')}:${place[0]}:${place[1]}: ")
        e.message.contains(cause)

        where:
        text                                              | place   | cause
        'array real'                                      | [1, 33] | 'ends before the symmetry'
        'dense real general'                              | [1, 23] | 'coordinate, array'
        'array pattern general|1 1'                       | [1, 29] | 'needs the coordinate format'
        'array real general|'                             | [2, 1]  | 'ends before the size'
        'array real general|-2 2'                         | [2, 1]  | "'-2'"
        'array real general|1 1 1|1'                      | [2, 5]  | 'coordinate'
        'array real symmetric|2 3'                        | [2, 3]  | 'must be square'
        'array real general|2 1|1.000|'                   | [4, 1]  | 'after 1 of 2 entries'
        'array real general|2 2|1 2|3 4'                  | [3, 3]  | 'one entry a line'
        'array real general|1 1|1|2'                      | [4, 1]  | 'more entries than the 1'
        'array real general|1 1|  1,5'                    | [3, 3]  | 'decimal point'
        'array real general|1 1|1f'                       | [3, 1]  | "'1f' is not a number"
        'array real general|1 1|\u00a01'                  | [3, 1]  | 'no-break space'
        'array real general|1 1|1e999'                    | [3, 1]  | 'too large'
        'array real general|1 1|\u001b[2J'                | [3, 1]  | "'?[2J'"
        'array real general|40000 40000|1'                | [2, 7]  | 'too short'
        'array complex general|1 1|1'                     | [3, 2]  | 'imaginary part'
        'coordinate real general|2 2 1|3 1 1'             | [3, 1]  | 'from 1 to 2'
        'coordinate real general|2 2 1|1 0 1'             | [3, 3]  | 'from 1 to 2'
        'coordinate real general|2 2 1|1 1 1 1'           | [3, 7]  | 'complex'
        'coordinate real general|900000 900000 0'         | [2, 15] | '900000x900000'
        'coordinate real general|99999999999 1 0'         | [2, 1]  | 'too large'
        'coordinate real symmetric|2 2 2|2 1 4|1 2 4'     | [4, 5]  | 'both triangles'
        'coordinate real skew-symmetric|2 2 1|1 1 4'      | [3, 5]  | 'diagonal'
        'coordinate complex hermitian|2 2 1|1 1 4 1'      | [3, 7]  | 'diagonal'
    }

    def 'reads the same matrix from #form'() {
        expect:
        loadBytes(bytes, 'a.dat') == matrix([[0, 2.5d], [-3, 0]])

        where:
        form                 | bytes
        'Windows line ends'  | SAMPLE.replace('\n', '\r\n').getBytes('UTF-8')
        'old Mac line ends'  | SAMPLE.replace('\n', '\r').getBytes('UTF-8')
        'a byte-order mark'  | ('\uFEFF' + SAMPLE).getBytes('UTF-8')
        'UTF-16, big end'    | SAMPLE.getBytes('UTF-16')
        'UTF-16, little end' | SAMPLE.getBytes('UTF-16LE')
        'Windows-1252'       | SAMPLE.getBytes('windows-1252')
        'a single %'         | SAMPLE.drop(1).getBytes('UTF-8')
        'a very long remark' | SAMPLE.replace('café', 'x' * 200_000).getBytes('UTF-8')
        'gzip'               | gzip(SAMPLE)
    }

    def 'says what is wrong with a file that #fault'() {
        when:
        loadBytes(bytes, name)

        then:
        MatrixFileException e = thrown()
        e.message.contains(cause)

        where:
        fault                | name       | bytes                              | cause
        'is empty'           | 'a.mtx'    | new byte[0]                        | 'empty'
        'has no banner'      | 'a.mtx'    | '1 1\n1\n'.bytes                   | 'starts with a line like'
        'is something else'  | 'a.txt'    | 'Dear reader'.bytes                | 'no row of numbers'
        'is half an archive' | 'a.mtx.gz' | Arrays.copyOf(gzip(SAMPLE), 40)    | 'cut short'
    }

    def 'names a path that is missing or a folder'() {
        when:
        MatrixFiles.load(folder.resolve(name))

        then:
        MatrixFileException e = thrown()
        e.message.endsWith(cause)

        where:
        name       | cause
        'none.mtx' | 'none.mtx: no such file'
        '.'        | 'it is a folder, not a file'
    }

    def 'a damaged file gives a matrix or a typed error, and nothing else'() {
        given:
        Random random = new Random(1)
        byte[] alphabet = '0123456789-+.eD% \n\r\u0000x'.bytes

        when:
        List<String> outcomes = (1..1500).collect {
            byte[] bytes = SAMPLE.getBytes('UTF-8')
            random.nextInt(1, 4).times {
                bytes[random.nextInt(30, bytes.length)] = alphabet[random.nextInt(alphabet.length)]
            }
            try {
                return loadBytes(bytes, 'a.mtx').getClass().simpleName
            } catch (MatrixFileException e) {
                return e.getClass().simpleName
            }
        }

        then:
        outcomes.toSet() == ['Matrix', 'MatrixFileException'].toSet()
    }

    private Matrix load(String text) {
        loadBytes((BANNER + text).replace('|', '\n').getBytes('UTF-8'), 'a.mtx')
    }

    private Matrix loadBytes(byte[] bytes, String name) {
        File file = folder.resolve(name).toFile()
        file.bytes = bytes
        MatrixFiles.load(file.toPath())
    }

    private static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        new GZIPOutputStream(bytes).withCloseable { it.write(text.getBytes('UTF-8')) }
        bytes.toByteArray()
    }
}
