package dev.eigsh.spec.shell

import static dev.eigsh.dsl.Eigsh.diag
import static dev.eigsh.dsl.Eigsh.eye
import static dev.eigsh.dsl.Eigsh.matrix
import static dev.eigsh.dsl.Eigsh.spdiags
import static dev.eigsh.dsl.Eigsh.speye

import dev.eigsh.Matrix
import dev.eigsh.Shift
import dev.eigsh.shell.internal.cli.Commands
import groovy.json.JsonSlurper
import spock.lang.Specification
import spock.lang.TempDir

/** The scripts on awkward data. */
class ShippedScriptsSpec extends Specification {

    private static final File SCRIPTS = new File(Checkout.ROOT, 'scripts')

    @TempDir
    File folder

    def '#script.name explains itself'() {
        expect:
        Outcome.capture { Commands.run(script.path, '--help') }.with { status == 0 && out.contains("Usage: $script.name") }

        where:
        script << SCRIPTS.listFiles().findAll { it.file }
    }

    def 'a column that is constantly #what is no component'() {
        given:
        def table = matrix(7, 2) { i, j -> j == 0 ? i * i : entries[i % 2] }.withLabels([], ['x', 'flat'])

        expect:
        run('principal-components', save(table)).with { status == 1 && err.contains('flat is constant') }

        where:
        what                 | entries
        '0.1'                | [0.1d, 0.1d]
        '0.3 up to rounding' | [0.3d, 0.1d + 0.2d]
    }

    def 'principal components do not depend on the units or the origin'() {
        given:
        def table = matrix('1 2; 2 1; 4 5; 7 3')
        def moved = matrix(4, 2) { i, j -> j == 0 ? table.get(i, 0) + 1e12d : table.get(i, 1) * 1e-200d }

        expect:
        [table, moved].collect { json('principal-components', save(it)).shares[0].round(12) }.unique().size() == 1
    }

    def 'a large chain and a large structure stay sparse'() {
        given:
        int n = 20_000
        def (chain, stiffness, mass) = ['p', 'k', 'm'].collect { new File(folder, "${it}.mtx").path }
        spdiags([0.51, [0.51] + [0] * (n - 2) + [0.49], 0.49], [-1, 0, 1], n).save(chain)
        spdiags([-1, 2, -1], [-1, 0, 1], n).save(stiffness)
        speye(n).save(mass)

        expect:
        json('markov-chain', chain).with { unique && Math.abs(stationary[0] - 2 / 51) < 1e-10 }
        Math.abs(json('vibration-modes', stiffness, mass).modes[0].frequency * 2 * (n + 1) - 1) < 1e-7
    }

    def 'clustering finds three cliques that single edges join'() {
        given:
        def graph = matrix(12, 12) { i, j -> i % 3 == j % 3 || i + j == 1 || [i, j] == [4, 5] ? 1 : 0 }

        expect:
        json('spectral-clustering', save(graph), '3').groups ==
            [[0, 3, 6, 9], [1, 4, 7, 10], [2, 5, 8, 11]].collect { it*.toString() }
    }

    def 'a labelled chain names its states'() {
        given:
        def chain = matrix('0.9 0.1; 0.5 0.5').withLabels(['sun', 'rain'], ['sun', 'rain'])

        expect:
        run('markov-chain', save(chain)).out =~ /sun +0\.833333/
        json('markov-chain', save(chain)).states == ['sun', 'rain']
    }

    def 'a chain that hardly ever moves has one stationary state'() {
        given:
        def chain = matrix([[1 - 1e-12d, 1e-12d], [2e-12d, 1 - 2e-12d]])

        expect:
        json('markov-chain', save(chain)).with { [it.stationary*.round(12), it.periodic] } ==
                [[0.666666666667, 0.333333333333], false]
    }

    def 'the flow of [#entries] is #flow, and its map #map'() {
        given:
        save(matrix(entries))

        expect:
        json('stability-report', folder.path)[0].with { [it.flow, it.map] } == [flow, map]

        where:
        entries                                | flow       | map
        '0 1; 0 0'                             | 'UNSTABLE' | 'stable'
        '1 1; 0 1'                             | 'UNSTABLE' | 'UNSTABLE'
        '1e-9 0; 0 -1e9'                       | 'UNSTABLE' | 'UNSTABLE'
        '-1e-9 0; 0 -1e9'                      | 'stable'   | 'UNSTABLE'
        '-1 1; 0 -1'                           | 'stable'   | 'UNSTABLE'
        '0 0; 0 0'                             | 'marginal' | 'stable'
        '0 1e-9; -1e9 0'                       | 'marginal' | 'marginal'
        '3 -9; 1 -3'                           | 'UNSTABLE' | 'stable'
        '0 1 1 0; -1 0 0 1; 0 0 0 1; 0 0 -1 0' | 'UNSTABLE' | 'UNSTABLE'
    }

    def 'the first mode of the stiffness [#entries] is #kind'() {
        when:
        def files = [save(matrix(entries)), save(eye(2))] as String[]

        then:
        json('vibration-modes', files).modes[0].with { [it.kind, it.growthRate.round(3)] } == [kind, rate]
        run('vibration-modes', files).out.contains('UNSTABLE') == (rate > 0)

        where:
        entries              | kind          | rate
        '-2246 0; 0 1e15'    | 'divergence'  | 47.392
        '3 4; -4 3'          | 'flutter'     | 1.000
        '0.1 -0.1; -0.1 0.1' | 'oscillation' | 0.000
    }

    def 'the Riccati equation of a double integrator has its known solution, with the speed in units of #unit'() {
        given:
        def files = [matrix([[0, unit], [0, 0]]), matrix([[0], [1 / unit]]), diag([1, unit * unit])].collect { save(it) }
        def p = matrix(json('riccati', files as String[]).P)

        expect:
        diag([1, 1 / unit]).with { it.times(p).times(it) }.closeTo(matrix([[Math.sqrt(3), 1], [1, Math.sqrt(3)]]), 1e-13)

        where:
        unit << [1d, 1e8d]
    }

    def 'an unstable mode that the input cannot reach has no regulator'() {
        expect:
        run('riccati', save(diag([1, 2])), save(matrix('1; 0'))).with { status == 1 && err.contains('No regulator') }
    }

    def 'a single shift that ends in a complex pair shows the entry that falls'() {
        given:
        def run = matrix('9 1 2; 1 0 -2; 0 1 0').qr(shift: Shift.NONE, trace: true)

        expect:
        run.converged() && run.history().last().subdiagonal() < 1e-13
        json('shift-race', save(matrix('9 1 2; 1 0 -2; 0 1 0')))[0].steps == run.iterations()
    }

    private String save(Matrix a) {
        new File(folder, "m${folder.list().size()}.csv").tap { a.save(it) }.path
    }

    private static Outcome run(String script, String... arguments) {
        Outcome.capture { Commands.run(["$SCRIPTS/${script}.groovy", *arguments] as String[]) }
    }

    private static Object json(String script, String... arguments) {
        Outcome outcome = run(script, ['--json', *arguments] as String[])
        assert outcome.status == 0 && outcome.err == ''
        new JsonSlurper().parseText(outcome.out)
    }
}
