package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.load
import static dev.eigsh.dsl.Eigsh.matrix

import dev.eigsh.Matrix
import spock.lang.Specification
import spock.lang.TempDir

/** Every number of a table is accounted for: it is an entry, or there is evidence against that, or the user is told. */
class ReadingsSpec extends Specification {

    @TempDir
    File folder

    def 'reads #form without a word'() {
        when:
        Attempt attempt = attempt(text, options)

        then:
        attempt.said == ''
        attempt.matrix.withLabels([], []) == matrix(entries)
        attempt.matrix.rowLabels().join('|') == rows

        where:
        form | text | options | entries | rows
        'a blank diagonal' | ',2,3\n2,,4\n3,4,' | [missing: 0] | '0 2 3; 2 0 4; 3 4 0' | ''
        'fractions' | '1/2,1/4\n1/8,3' | [:] | '0.5 0.25; 0.125 3' | ''
        'spaced complex cells' | '1 + 2i,3\n4,5 - 6i' | [:] | '1+2i 3; 4 5-6i' | ''
        'labels with blanks' | 'New York 1 2\nSan Luis Obispo 3 4' | [:] | '1 2; 3 4' | 'New York|San Luis Obispo'
        'one such label' | 'New York 1 2\nBoston 3 4\nOslo 5 6' | [:] | '1 2; 3 4; 5 6' | 'New York|Boston|Oslo'
        'a size line' | '3\n1 2 3\n4 5 6\n7 8 9' | [:] | '1 2 3; 4 5 6; 7 8 9' | ''
        'a note below' | '1,2\n3,4\n\nSource: survey of 2020' | [:] | '1 2; 3 4' | ''
        'labels at the end' | 'a,b,kind\n1,2,x\n3,4,y' | [:] | '1 2; 3 4' | 'x|y'
        'unnamed ones' | 'a,b,\n1,2,x\n3,4,y' | [:] | '1 2; 3 4' | 'x|y'
        'named labels' | 'a,kind,b\n1,7,2\n3,8,4' | [labels: 'kind'] | '1 2; 3 4' | '7|8'
        'a range of columns' | '1,2,x,y\n3,4,z,w' | [columns: 0..1] | '1 2; 3 4' | ''
        'named columns' | 'a,b,c\n1,2,3\n4,5,6' | [columns: ['c', 'a']] | '3 1; 6 4' | ''
        'a lower triangle' | '1\n2 3\n4 5 6' | [mirror: true] | '1 2 4; 2 3 5; 4 5 6' | ''
        'an upper triangle' | ',a,b\na,1,2\nb,,3' | [mirror: true] | '1 2; 2 3' | 'a|b'
        'semicolons at the end' | '1,2,3;\n4,5,6;' | [:] | '1 2 3; 4 5 6' | ''
        'a companion matrix' | '0,1\n-2.5,-0.5' | [:] | '0 1; -2.5 -0.5' | ''
        'blocks of columns' | '  a b\nx 1 2\ny 4 5\n  c\nx 3\ny 6' | [:] | '1 2 3; 4 5 6' | 'x|y'
        'numbered edges' | '10 2\n2 3' | [format: 'edges'] | '0 1 1; 1 0 0; 1 0 0' | '2|3|10'
        'edges given both ways' | 'from,to,w\nb,a,2\na,b,2\nb,b,5' | [format: 'edges'] | '5 2; 2 0' | 'b|a'
        'directed edges' | 'b a 2\na b 3' | [format: 'edges', directed: true] | '0 2; 3 0' | 'b|a'
        'edges after an index' | ',source,target\n0,1,2\n1,2,3' | [format: 'edges'] | '0 1 0; 1 0 1; 0 1 0' | '1|2|3'
        'edges in another order' | 'weight,to,from\n5,2,1' | [format: 'edges', directed: true] | '0 5; 0 0' | '1|2'
        'triplets after an index' | '"","col","row","x"\n"1",2,1,5\n"2",1,2,7' | [format: 'triplets'] | '0 5; 7 0' | ''
        'triplets' | '1 2 5\n2 1 7\n2 1 1' | [format: 'triplets'] | '0 5; 8 0' | ''
        'triplets from 0' | 'i,j,x\n0,1,5\n1,1,7' | [format: 'triplets', base: 0] | '0 5; 0 7' | ''
    }

    def 'of #form the user is told, and the advice leads to the matrix'() {
        given:
        Attempt first = attempt(text)
        List<Attempt> advised = first.advice().collect { attempt(text, it) }

        expect:
        first.said.contains(cause)
        advised.any { it.said == '' && it.matrix?.toArray() == matrix(entries).toArray() }

        where:
        form                      | text                                            | cause           | entries
        'half of correlations' | ',a,b,c\na,1,,\nb,.5,1,\nc,.2,.3,1' | 'one triangle' | '1 .5 .2; .5 1 .3; .2 .3 1'
        'a triangular matrix'     | '2,1,3\n,4,5\n,,6'                              | 'one triangle'  | '2 1 3; 0 4 5; 0 0 6'
        'an index above'          | '0,1\n5,6\n7,8'                                 | 'header'        | '5 6; 7 8'
        'an index beside'         | 'id,a,b\n1,5,6\n2,7,8'                          | 'labels'        | '5 6; 7 8'
        'an index and no header'  | '0,1.5\n1,2.5\n2,0.5'                           | 'labels'        | '1.5; 2.5; 0.5'
        'totals without a name'   | '1,2,3,6\n4,5,6,15\n7,8,1,16\n12,15,10,37'      | 'totals'        | '1 2 3; 4 5 6; 7 8 1'
        'totals that are wanted'  | ',a,b,Sum\nx,1,2,3\ny,4,5,9\nSum,5,7,12'        | 'left out'      | '1 2 3; 4 5 9; 5 7 12'
        'a second table'          | '1.5,2\n3,4\n\n5,6\n7,8'                        | 'second table'  | '5 6; 7 8'
        'a second named table'    | 'a,b\n1,2\n3,4\n\nc,d\n5,6\n7,8'                | 'second table'  | '5 6; 7 8'
        'a header of edges'       | 'source,target\n1,2\n2,3'                       | 'list'          | '0 1 0; 1 0 1; 0 1 0'
        'a row, or one number'    | '1,5;\n2,5;'                                    | 'one number'    | '1 5; 2 5'
    }

    def 'no advice fills the empty half of a correlation matrix, or passes over a scale factor'() {
        expect:
        attempt(',a,b,c\na,1,,\nb,.5,1,\nc,.2,.3,1').advice() == [[mirror: true]]
        attempt('A =\n\n   1.0e+03 *\n\n    1.2345    0.0010\n    0.5000    2.0000').matrix == matrix('1234.5 1; 500 2000')
    }

    def 'totals that are named so are left out'() {
        expect:
        attempt(',a,b,Total\nx,1,2,3\ny,4,5,9\nTotal,5,7,12').matrix.toArray() == matrix('1 2; 4 5').toArray()
    }

    def 'the reading does not depend on the length of the rows: n = #n'() {
        given:
        Matrix a = Matrix.generate(n, n) { i, j -> Math.sin(i + 2 * j + 1) }
        List<String> rows = a.toArray().indexed().collect { i, row -> "${10 * i + 5},${row.join(',')}" }

        expect:
        attempt(",${(0..<n).collect { 10 * it + 5 }.join(',')}\n${rows.join('\n')}").matrix.toArray() == a.toArray()

        where:
        n << [3, 33, 450]
    }

    def 'any table of plain numbers keeps them all, or says why not'() {
        given:
        Random random = new Random(3)

        expect:
        (1..400).every {
            int cols = 1 + random.nextInt(4)
            List rows = (0..random.nextInt(4)).collect { (1..cols).collect { random.nextInt(4) ? random.nextInt(4) : 2.5 } }
            Attempt attempt = attempt(rows*.join([' ', '\t', ', '][random.nextInt(3)]).join('\n'))
            assert attempt.matrix?.toArray() == rows as double[][] || attempt.advice(), rows
            true
        }
    }

    def 'refuses #form'() {
        expect:
        attempt(text, options).with { matrix == null && said.contains(cause) }

        where:
        form                    | text                                             | options              | cause
        'a pointer to a file'   | 'version https://git-lfs.github.com/spec/v1\nsize 5' | [:]              | 'git lfs pull'
        'the start of a file'   | 'MATLAB 5.0'                                     | [:]                  | 'MAT header'
        'prose'                 | 'Error\nit was not found\ncode 404'                    | [:]                  | 'no table'
        'a web page'            | '<!DOCTYPE html>\n404'                           | [:]                  | 'web page'
        'a wrong column'        | 'a,b\n1,2'                                       | [columns: ['c']]     | "they are 'a', 'b'"
        'a column outside'      | '1,2'                                            | [columns: 0..2]      | 'there are 2 columns'
        'unequal mirror images' | '1,2\n3,4'                                       | [mirror: true]       | 'differ'
        'unequal edges'         | 'a b 1\nb a 2'                                   | [format: 'edges']    | 'directed: true'
        'an index of 0'         | '0 1 2'                                          | [format: 'triplets'] | 'base: 0'
    }

    def 'edges below a header that is one cell short give a warning, and its advice leads to the graph'() {
        given:
        String text = '"from" "to"\n"1" 7 8\n"2" 8 9'

        expect:
        attempt(text, [format: 'edges']).said.contains('skip: 1, columns: 1..2')
        attempt(text, [format: 'edges', skip: 1, columns: 1..2]).matrix.rowLabels() == ['7', '8', '9']
    }

    def 'a list of edges is never dense on its way to a sparse matrix'() {
        given:
        File file = new File(folder, 'path.txt').tap { text = (1..<200_000).collect { "$it ${it + 1}" }.join('\n') }

        expect:
        load(file, format: 'edges', sparse: true).with { [rows(), nnz()] } == [200_000, 399_998]
    }

    private Attempt attempt(String text, Map options = [:]) {
        Attempt.of(new File(folder, 'a.txt').tap { setText(text, 'UTF-8') }, options)
    }
}
