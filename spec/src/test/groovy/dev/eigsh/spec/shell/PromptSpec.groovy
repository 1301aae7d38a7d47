package dev.eigsh.spec.shell

import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir

/** Drives the real launcher on a pseudo-terminal. */
@Requires({ !os.windows && Outcome.bash('command -v tmux', Checkout.ROOT).status == 0 })
@Requires({ sys['eigsh.full'] == 'true' })
class PromptSpec extends Specification {

    @TempDir
    File folder

    Tmux terminal

    def setup() {
        terminal = new Tmux(folder)
    }

    def cleanup() {
        terminal.run('kill-server')
    }

    def 'keeps what is typed ahead, takes several lines, recovers from an error, and remembers it all'() {
        when:
        terminal.launch()
        terminal.enter('A = matrix([[2, 1],')
        terminal.enter('[1, 2]])')

        then:
        terminal.await('eigsh> A = matrix([[2, 1],\n  ...>     [1, 2]])\n2×2 matrix')

        when:
        ['[', "'( )'", ']'].each { terminal.enter(it) }

        then: 'only a bracket that starts a line is outdented'
        terminal.await("eigsh> [\n  ...>   '( )'\n  ...> ]\n[( )]")

        when:
        terminal.enter('A.eigvls()')

        then:
        terminal.await("did you mean 'eigvals'?")

        when:
        terminal.enter('print "largest ${A.eigvals().max().round()}!"')

        then:
        terminal.await('largest 3!\neigsh>')

        when:
        terminal.press('C-d')

        then:
        terminal.await('status 0')

        when: 'it starts again'
        terminal.press('Enter')
        terminal.await(~/\Aeigsh .*\neigsh>\s*\z/)
        terminal.press('C-r')
        terminal.type('matrix(')

        then:
        terminal.await('eigsh> A = matrix([[2, 1],\n  ...>     [1, 2]])\n')
    }

    def 'completes methods, options, their values, parts of results and files'() {
        given:
        new File(folder, 'stiffness.mtx').text = '%%MatrixMarket matrix array real general\n2 2\n2\n1\n1\n2\n'
        start()

        when:
        terminal.enter("stiff = loa\t'st\t)")
        terminal.await('2×2 matrix\n  2  1\n  1  2\neigsh>')
        terminal.enter("sti\t.qr\tsh\t'wil\t).conv\t")

        then:
        terminal.await("eigsh> stiff.qr(shift: 'wilkinson').converged\ntrue\neigsh>")

        when:
        terminal.type('stiff.eig().v\t')

        then:
        terminal.await(~/values +vectors/)
    }

    def 'takes a pasted block as one input, without the prompts and answers of a transcript'() {
        given:
        start()

        when:
        terminal.paste('if (false) {\n\tx = 1\n}\nelse {\n\tx = 2\n}\nx * 21')
        terminal.press('Enter')

        then:
        terminal.await('\n42\neigsh>')

        when:
        terminal.paste('eigsh> y = [1,\n  ...> 2]\n[1, 2]\neigsh> y.sum()\n')
        terminal.press('M-Enter')
        terminal.enter('y.sum() * 100')

        then:
        terminal.await('  ...> y.sum()\n  ...> y.sum() * 100\n300\neigsh>')
    }

    def 'joins the lines of an unmarked paste, recalls by the whole prefix, and clears the bar under :time'() {
        when:
        terminal.launch()
        terminal.await('eigsh>')
        terminal.run('set-buffer', '--', 'if (false) { 1 }\nelse { 20 }\n(2 * eye(1))\n  .inv()\nx = 1 + 10\nx = 5\n')
        terminal.run('paste-buffer')

        then:
        terminal.await('x = 5\n5\n') =~ /(?s)else \{ 20 }\n20\n.*\.inv\(\)\n1×1 matrix\n  0\.5/

        when:
        terminal.type('x = 1')
        terminal.press('Up', 'Enter')

        then:
        terminal.await('5\neigsh> x = 1 + 10\n11\n')

        when:
        terminal.enter(':time for (end = System.nanoTime() + 2e9; System.nanoTime() < end; ) { randn(200).eigvals() }')

        then:
        terminal.await(~/% +\d+ s|computing/)
        !(terminal.await('\ntime: ') =~ /%|computing/)
    }

    def 'Ctrl-C stops #work and keeps the session'() {
        given:
        start(variables)

        when:
        terminal.enter("kept = 21; println 'be' + 'gun'; $code")
        terminal.await(sign)
        terminal.press('C-c')

        then:
        terminal.await(~/\nbegun\n(\^C\n)?.*Interrupted.*\neigsh>\s*\z/)

        when:
        terminal.enter('kept * 2')

        then:
        terminal.await('42\neigsh>')

        where:
        work                          | variables   | code                                | sign
        'a loop'                      | ''          | 'while (true) { }'                  | 'begun'
        'a loop on a dumb terminal'   | 'TERM=dumb' | 'while (true) { }'                  | 'begun'
        'sleep'                       | ''          | 'sleep 1_000_000'                   | 'begun'
        'the engine, erases its bar,' | ''          | 'while (true) randn(400).eigvals()' | ~/[█░]{30} +\d+%  \d+ s/
    }

    def 'a second Ctrl-C gives up code that ignores the first'() {
        given:
        start()

        when:
        terminal.enter("kept = 21; println 'be' + 'gun'; new java.util.concurrent.CompletableFuture().join()")
        ['begun', 'does not stop'].each {
            terminal.await(it)
            terminal.press('C-c')
        }
        terminal.await(~/eigsh>\s*\z/)
        terminal.enter('kept * 2')

        then:
        terminal.await('42\neigsh>')
    }

    def 'with "#variables" a large matrix fits the screen; colours: #coloured'() {
        given:
        start(variables)

        when:
        terminal.enter('ones(500) * 0.5')
        List<String> lines = terminal.await(~/0\.5\neigsh>/).readLines()

        then:
        lines.contains(header)
        lines.findAll { it.startsWith('  0.5') }*.size().every { it in 65..80 }
        terminal.styledScreen().contains('\u001b[3') == coloured

        where:
        variables    || header           | coloured
        'LC_ALL=C'   || '500x500 matrix' | true
        'NO_COLOR=1' || '500×500 matrix' | false
        'TERM=dumb'  || '500×500 matrix' | false
    }

    private void start(String variables = '') {
        terminal.launch(variables)
        terminal.await('eigsh>')
    }
}
