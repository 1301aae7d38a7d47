package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.*

import dev.eigsh.Matrix
import dev.eigsh.ShapeException
import dev.eigsh.spec.shell.Checkout
import dev.eigsh.spec.shell.Outcome
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

/** What holds for every format, and for the labels that some of them bring. */
class AnyFormatSpec extends Specification {

    static final Matrix A = complex(randn(3, 2, seed: 1), randn(3, 2, seed: 2))
    static final Matrix NAMED = matrix('2 1; 1 3').withLabels(['r', 's'], ['x', 'y'])

    @TempDir
    File folder

    def '#format is known by its content: compressed, under a misleading name, and on standard input'() {
        given:
        def (plain, packed, disguised) = ["a.$format", "a.${format}.gz", 'a.xlsx'].collect { new File(folder, it) }
        def input = System.in

        when:
        [plain, packed].each { A.save(it) }
        A.save(disguised, format: format)
        System.in = packed.newInputStream()

        then:
        [plain, packed, disguised, '-'].every { load(it) == A }
        load(disguised, format: format) == A
        packed.bytes[0] == (byte) 0x1f

        cleanup:
        System.in = input

        where:
        format << ['mtx', 'csv', 'npy', 'mat']
    }

    def '#operation keeps the labels'() {
        expect:
        [result.rowLabels, result.colLabels] == expected

        where:
        operation      | result                | expected
        'a slice'      | NAMED[[1], 0..-1]     | [['s'], ['x', 'y']]
        'a column'     | NAMED.col(-1)         | [['r', 's'], ['y']]
        'a transpose'  | NAMED.T               | [['x', 'y'], ['r', 's']]
        'a sum'        | 2 * NAMED - eye(2)    | [['r', 's'], ['x', 'y']]
        'a product'    | NAMED.T * NAMED       | [['x', 'y'], ['x', 'y']]
        'eig'          | NAMED.eig().vectors   | [['x', 'y'], []]
    }

    def 'labels are printed beside the entries, without their control characters'() {
        expect:
        ones(2).withLabels(['a\u001b[2J', 'b\n\u202e'], ['first', 'c']).toString().readLines().tail() ==
            ['         first  c', '  a?[2J      1  1', '  b??        1  1']
    }

    def 'labels that do not fit are refused'() {
        when:
        eye(2).withLabels(['a'], [])

        then:
        thrown(ShapeException)
    }

    @IgnoreIf({ os.windows })
    def 'eigsh eig takes the options of load as flags, and labels the vectors that it saves'() {
        given:
        new File(folder, 'in.txt').text = 'x;y\n2,5;NA\nNA;1\n'

        when:
        Outcome outcome = Checkout.run('eigsh eig - --decimal , --missing 0 --format csv --vectors v.csv <in.txt', folder)

        then:
        outcome.out.readLines().tail()*.takeBefore(',') == ['1.0', '2.5']
        load(new File(folder, 'v.csv')).rowLabels == ['x', 'y']
        Checkout.run('eigsh eig in.txt --header maybe', folder).with { status == 2 && err.contains('true or false') }
    }
}
