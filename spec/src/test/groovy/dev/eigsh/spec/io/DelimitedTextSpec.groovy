package dev.eigsh.spec.io

import dev.eigsh.Complex
import dev.eigsh.Matrix
import dev.eigsh.io.LoadOptions
import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** CSV and its relatives, as programs and people write them. */
class DelimitedTextSpec extends Specification {

    static final List<String> AWKWARD_LABELS = [
        'a', '=SUM(A1)', '+1', '-x', '@y', "'=z", "'", '', ' padded ', '1', '2.5', '1,5', 'x,y', 'a;b', 'say "hi"',
        'two\nlines', 'tab\there', '#1', '%', 'NA', 'größe', '数', 'sep=;', '0',
    ]

    @TempDir
    Path folder

    def 'reads #form'() {
        when:
        Matrix a = load(text)

        then:
        a.toArray() == [[1.5, -2], [3, 4]] as double[][]
        a.rowLabels().join(' ') == rows
        a.colLabels().join(' ') == cols

        where:
        form                       | text                                              | rows      | cols
        'commas'                   | '1.5,-2\n3,4\n'                                   | ''        | ''
        'commas and spaces'        | '1.5, -2\r\n3, 4'                                 | ''        | ''
        'tabs and old line ends'   | '1.5\t-2\r3\t4\r'                                 | ''        | ''
        'aligned columns'          | '  1.5e+00  -2.0D0\n\t3 \t 4\n'                   | ''        | ''
        'bars'                     | '1.5|-2\n3|4'                                     | ''        | ''
        'decimal commas'           | '1,5;-2\n3;4'                                     | ''        | ''
        'decimal commas in spaces' | '1,5 -2,0\n3,0 4,0'                               | ''        | ''
        'quoted decimal commas'    | '"1,5",-2\n3,4'                                   | ''        | ''
        'quoted numbers'           | '"1.5","-2"\n"3","4"'                             | ''        | ''
        'a declared delimiter'     | 'sep=;\n1,5;-2\n3;4'                              | ''        | ''
        'comments'                 | '# a "b\n% c\n1.5 -2 # d\n// e\n3 4'              | ''        | ''
        'empty rows and columns'   | ',,,\n,1.5,-2,\n\n,,,\n,3,4,\n'                   | ''        | ''
        'percentages, a minus'     | '150%,\u22122\n300 %,4'                           | ''        | ''
        'a title'                  | 'Stiffness\n1.5,-2\n3,4'                          | ''        | ''
        'a title with a number'    | 'Table 1 of 2\n1.5 -2\n3 4'                       | ''        | ''
        'a title and a header'     | 'Rates,,\n,,\n,a,b\nx,1.5,-2\ny,3,4'              | 'x y'     | 'a b'
        'a header'                 | 'a,b\n1.5,-2\n3,4'                                | ''        | 'a b'
        'labels'                   | 'New York,1.5,-2\nNA,3,4'                         | 'New York NA' | ''
        'write.csv'                | '"","V1","V2"\n"1",1.5,-2\n"2",3,4'               | '1 2'     | 'V1 V2'
        'write.csv2'               | '"";"a";"b"\n"x";1,5;-2\n"y";3;4'                 | 'x y'     | 'a b'
        'write.table'              | '"V1" "V2"\n"1" 1.5 -2\n"2" 3 4'                  | '1 2'     | 'V1 V2'
        'write.table, unquoted'    | 'V1 V2\n1 1.5 -2\n2 3 4'                          | '1 2'     | 'V1 V2'
        'write.table, tabs'        | 'a\tb\nx\t1.5\t-2\ny\t3\t4'                       | 'x y'     | 'a b'
        'write.table, no header'   | '"1" 1.5 -2\n"2" 3 4'                             | '1 2'     | ''
        'to_csv'                   | ',0,1\n0,1.5,-2.0\n1,3.0,4.0'                     | '0 1'     | '0 1'
        'to_csv, no index'         | '0,1\n1.5,-2.0\n3.0,4.0'                          | ''        | '0 1'
        'to_csv, a named index'    | 'state,1,2\n1,1.5,-2\n2,3,4'                      | '1 2'     | '1 2'
        'dates as labels'          | 'day,a,b\n2020-01-01,1.5,-2\n2020-01-02,3,4'      | '2020-01-01 2020-01-02' | 'a b'
    }

    def 'reads the cell #cell'() {
        expect:
        load("$cell\t0\n0\t0").getComplex(0, 0) == new Complex(re, im)

        where:
        cell           | re                       | im
        '1+2i'         | 1                        | 2
        ' (1e0-2.5j)'  | 1                        | -2.5
        '(1+-2j)'      | 1                        | -2
        '1 - 2i'       | 1                        | -2
        '-25j'         | 0                        | -25
        '1e+2i'        | 0                        | 100
        '1,234.5'      | 1234.5                   | 0
        '1.234,5'      | 1234.5                   | 0
        '1\u00a0234,5' | 1234.5                   | 0
        '0,125'        | 0.125                    | 0
        '0.7%'         | 0.007d                   | 0
        'TRUE'         | 1                        | 0
        '-Inf'         | Double.NEGATIVE_INFINITY | 0
    }

    def 'rounds correctly throughout a long file'() {
        given:
        Random random = new Random(1)
        List<String> cells = (1..3000).collect {
            BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18)).toPlainString()
        }

        expect:
        load(cells.collate(2)*.join(',').join('\n')).transpose().toColumnMajor() == cells*.toDouble() as double[]
    }

    def 'decodes #charset with the mark "#mark"'() {
        given:
        Path file = Files.write(folder.resolve('a.txt'), "$mark;é;€\r\nx;1;2\r\n".toString().getBytes(charset))

        expect:
        MatrixFiles.load(file).colLabels() == ['é', '€']

        where:
        [charset, mark] << [['UTF-8', 'UTF-16LE', 'UTF-16BE'], ['', '\ufeff']].combinations() + [['windows-1252', '']]
    }

    def 'refuses #text.inspect() until an option settles it'() {
        when:
        load(text)

        then:
        MatrixFileException e = thrown()
        "${e.line()}:${e.column()}" == place
        e.message.contains("$option:")
        load(text, LoadOptions.defaults()."$option"(value)).toArray() == expected as double[][]

        where:
        text                         | place | option      | value       | expected
        '1,234\n2,345'               | '1:1' | 'decimal'   | ',' as char | [[1.234], [2.345]]
        '1,234\n2,345'               | '1:1' | 'thousands' | ',' as char | [[1234], [2345]]
        '1,234\n2,345'               | '1:1' | 'delimiter' | ',' as char | [[1, 234], [2, 345]]
        '1;1,234\n2;3'               | '1:2' | 'decimal'   | ',' as char | [[1, 1.234], [2, 3]]
        '1;1.234\n2;3'               | '1:2' | 'thousands' | '.' as char | [[1, 1234], [2, 3]]
        '1,\n3,4'                    | '1:2' | 'missing'   | 0d          | [[1, 0], [3, 4]]
        ',2\n3,4'                    | '1:1' | 'missing'   | 0d          | [[0, 2], [3, 4]]
        '1,2\n,\nNA,4'               | '3:1' | 'missing'   | 0d          | [[1, 2], [0, 0], [0, 4]]
        '1,2\n#N/A,4'                | '2:1' | 'missing'   | 0d          | [[1, 2], [0, 4]]
        '1,2\nx,4'                   | '2:1' | 'labels'    | true        | [[2], [4]]
        '1,x\n3,4'                   | '1:2' | 'header'    | true        | [[3, 4]]
        '0,1\n2,3\n4,5'              | '1:1' | 'header'    | false       | [[0, 1], [2, 3], [4, 5]]
        'in,2019,2020\na,1,2\nb,3,4' | '1:2' | 'header'    | true        | [[1, 2], [3, 4]]
        'id,a,b\n1,5,6\n2,7,8'       | '2:1' | 'labels'    | true        | [[5, 6], [7, 8]]
        'a b\n1 4 5\n2 6 7\n3 8 9'   | '1:1' | 'labels'    | true        | [[4, 5], [6, 7], [8, 9]]
        'a\n1\n""\n3'                | '3:1' | 'missing'   | 0d          | [[1], [0], [3]]
        'a,1\nb,2\nTotal,4'          | '3:1' | 'labels'    | true        | [[1], [2], [4]]
        '7\n1 2\n3 4'                | '1:2' | 'skip'      | 1           | [[1, 2], [3, 4]]
    }

    def 'refuses #text.inspect(): #cause'() {
        when:
        load(text)

        then:
        MatrixFileException e = thrown()
        e.message.contains(cause)

        where:
        text                       | cause
        '1,2\n3'                   | 'ends after 1'
        'a,1\nb,3,4\nc,5,6'        | 'ends after 2'
        '1,2\n' * 99 + '1,2,3'     | ":100:3: '3' lies outside"
        '1,2\n' * 99 + '1,2f'      | "'2f' is not a number"
        '1.5,2\n' * 99 + '1,1e999' | 'too large'
        '1,5;2\n3;4.5'             | 'decimal mark'
        '$1,2\n$3,4'               | 'not a number'
        'a,b,c\n1,2,\n3,4,'        | 'empty'
        ',a,b\n#1,1,2\nx,3,4'      | 'start a comment'
        '1,"2\n3,4'                | 'never closes'
        '1,2\n3,\u001b[2J'         | "'?[2J'"
        'words'                    | 'no row of numbers'
        '# nothing'                | 'no row'
    }

    def 'a saved matrix reads back bit for bit, with its labels (seed #seed)'() {
        given:
        Random random = new Random(seed)
        int rows = 1 + random.nextInt(seed % 10 ? 4 : 150)
        int cols = 1 + random.nextInt(4)
        def part = { Matrix.generate(rows, cols) { i, j -> anyDouble(random) } }
        def labels = { int n -> random.nextBoolean() ? [] : (1..n).collect { pick(AWKWARD_LABELS, random) } }
        Matrix a = (seed % 3 ? part() : Matrix.of(part(), part())).withLabels(labels(rows), labels(cols))
        Path file = folder.resolve(seed % 2 ? 'a.csv' : 'a.tsv')

        when:
        MatrixFiles.save(a, file)
        Matrix b = MatrixFiles.load(file)

        then:
        Arrays.equals(b.real().toColumnMajor(), a.real().toColumnMajor())
        Arrays.equals(b.imag().toColumnMajor(), a.imag().toColumnMajor())
        [b.rowLabels(), b.colLabels()] == [a.rowLabels(), a.colLabels()]

        where:
        seed << (1..300)
    }

    def 'coordinates in #name are not taken for a table'() {
        when:
        MatrixFiles.load(Files.writeString(folder.resolve(name), banner + '2 2 1\n1 1 5\n'))

        then:
        thrown(MatrixFileException)

        where:
        name    | banner
        'a.mtx' | ''
        'a.txt' | '%%MatrixMarked matrix coordinate real general\n'
    }

    def 'a label does not become a formula'() {
        when:
        MatrixFiles.save(Matrix.ones(1, 2).withLabels(['=A1'], ['-b', 'c']), folder.resolve('a.csv'))

        then:
        Files.readString(folder.resolve('a.csv')) == '"","\'-b","c"\n"\'=A1",1.0,1.0\n'
    }

    def 'a damaged file yields a matrix or a typed error (seed #seed)'() {
        given:
        Random random = new Random(seed)
        List<String> noise = ',;\t "\n\r#%.-+ei(0\u0000\u00e9'.toList() + ['', '']

        when:
        List<Boolean> read = (1..400).collect {
            StringBuilder damaged = new StringBuilder(text)
            (1 + random.nextInt(4)).times {
                int at = random.nextInt(damaged.length())
                damaged.replace(at, at + random.nextInt(2), pick(noise, random))
            }
            try {
                load(damaged.toString()).rows() > 0
            } catch (MatrixFileException ignored) {
                false
            }
        }

        then:
        read.toSet() == [true, false].toSet()

        where:
        seed | text
        1    | 'Title\n"","a","b"\n"x",1.5,2e3\n"y",(1+2j),4%\n'
        2    | 'sep=;\n1,5;2\n1.234,5;4\n'
        3    | 'a b\n1 2 3\n2 5 6\n'
        4    | 'x,1.5,2\n' * 70
    }

    private static double anyDouble(Random random) {
        List<Double> special = [0d, -0d, 1d, 1.234d, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE]
        random.nextInt(3) ? Double.longBitsToDouble(random.nextLong()) : pick(special, random)
    }

    private static <T> T pick(List<T> choices, Random random) {
        choices[random.nextInt(choices.size())]
    }

    private Matrix load(String text, LoadOptions options = LoadOptions.defaults()) {
        MatrixFiles.load(Files.writeString(folder.resolve('a.csv'), text), options)
    }
}
