package dev.eigsh.spec.io

import dev.eigsh.Matrix
import dev.eigsh.io.LoadOptions
import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import spock.lang.Specification
import spock.lang.TempDir

/** Workbooks, built here from their XML parts. */
class XlsxSpec extends Specification {

    static final String OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
    static final String TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
    static final Map DATE = [attributes: 's="1"', xml: '<v>43831</v>']

    @TempDir
    Path folder

    def 'reads #form'() {
        when:
        Matrix a = load(workbook(Data: cells, Unused: []))

        then:
        a.toArray() == [[1.234, 2], [3, 4]] as double[][]
        (a.rowLabels() + a.colLabels()).join(' ') == labels

        where:
        form                | labels                  | cells
        'numbers'           | ''                      | [[1.234, 2], [3, 4]]
        'labels'            | 'x y a b'               | [[null, 'a', 'b'], ['x', 1.234, 2], ['y', 3, 4]]
        'an index'          | '0 1 0 1'               | [[null, 0, 1], [0, 1.234, 2], [1, 3, 4]]
        'a title, a margin' | 'a b'                   | [['Title'], [], [null, 'a', 'b'], [null, 1.234, 2], [null, 3, 4]]
        'numbers as text'   | ''                      | [[1.234, '2,0'], ['3', 4]]
        'formulas'          | ''                      | [[1.234, [xml: '<f>1+1</f><v>2</v>']], [3, 4]]
        'dates as labels'   | '2020-01-01 2020-01-01' | [[DATE, 1.234, 2], [DATE, 3, 4]]
    }

    def 'sheet: #sheet picks a sheet'() {
        expect:
        load(workbook(First: [[1]], Second: [[2]]), LoadOptions.defaults().sheet(sheet)).get(0, 0) == value

        where:
        sheet    | value
        'Second' | 2
        '0'      | 1
    }

    def 'refuses with "#cause"'() {
        when:
        load(workbook(sheets))

        then:
        MatrixFileException e = thrown()
        e.message.contains(cause)

        where:
        cause                         | sheets
        "one of 'A', 'B' with sheet:" | [A: [[1]], B: [[2]]]
        ':2:2: this cell is empty'    | [A: [[1, 2], [3]]]
        "'#DIV/0!' is not a number"   | [A: [[1, 2], [3, [attributes: 't="e"', xml: '<f>1/0</f><v>#DIV/0!</v>']]]]
        'no saved result'             | [A: [[1, [xml: '<f>1+1</f>']]]]
        'no saved result'             | [A: [[1, 2], [3, [xml: '<f>1+1</f><v>0</v>']]]]
        'no row of numbers'           | [A: []]
        'inflates'                    | [A: [['x' * 20_000_000]]]
    }

    def 'a damaged workbook yields a matrix or a typed error'() {
        given:
        Random random = new Random(1)
        byte[] whole = workbook(A: [[1, 2], [3, 4]])

        when:
        List<Matrix> read = (1..200).collect {
            byte[] damaged = whole.clone()
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt()
            try {
                load(damaged)
            } catch (MatrixFileException ignored) {
                null
            }
        }

        then:
        read.toSet() == [load(whole), null].toSet()
    }

    private Matrix load(byte[] bytes, LoadOptions options = LoadOptions.defaults()) {
        MatrixFiles.load(Files.write(folder.resolve('a.xlsx'), bytes), options)
    }

    static byte[] workbook(Map<String, List> sheets) {
        Map<String, String> parts = [
            '[Content_Types].xml': """<Types><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>""",
            'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
            'xl/workbook.xml': """<workbook xmlns:r="$OFFICE"><sheets>${
                sheets.keySet().collect { "<sheet name='$it' sheetId='1' r:id='$it'/>" }.join()}</sheets></workbook>""",
            'xl/_rels/workbook.xml.rels': """<Relationships>${
                sheets.keySet().collect { "<Relationship Id='$it' Target='worksheets/${it}.xml'/>" }.join()}</Relationships>""",
        ]
        sheets.each { name, rows ->
            String xml = rows.indexed(1).collect { line, row ->
                "<row r='$line'>${row.indexed().collect { col, value -> cell('ABC'[col] + line, value) }.join()}</row>"
            }.join()
            parts["xl/worksheets/${name}.xml".toString()] = "<worksheet><sheetData>$xml</sheetData></worksheet>"
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        new ZipOutputStream(bytes).withCloseable { zip ->
            parts.each { name, xml ->
                zip.putNextEntry(new ZipEntry(name).tap { time = 0 })
                zip.write(xml.toString().getBytes('UTF-8'))
            }
        }
        bytes.toByteArray()
    }

    private static String cell(String address, Object value) {
        switch (value) {
            case Number -> "<c r='$address'><v>$value</v></c>"
            case String -> "<c r='$address' t='inlineStr'><is><t>$value</t></is></c>"
            case Map -> "<c r='$address' ${value.attributes ?: ''}>$value.xml</c>"
            default -> ''
        }
    }
}
