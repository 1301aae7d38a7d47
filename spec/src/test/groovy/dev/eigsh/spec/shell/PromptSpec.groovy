package dev.eigsh.spec.shell

import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** Drives the real launcher on a pseudo-terminal. */
@Requires({ !os.windows && Outcome.bash('command -v tmux', Checkout.ROOT).status == 0 })
class PromptSpec extends Specification {

    @TempDir
    File folder

    def setup() {
        tmux('new-session', '-d', '-x', '80', '-y', '40', 'bash', '-c',
                'trap : INT; HOME=$PWD LC_ALL=C.UTF-8 "$0"; echo "status $?"; read', Checkout.launcher().path)
        awaitScreen('eigsh>')
    }

    def cleanup() {
        tmux('kill-server')
    }

    def 'takes several lines, recovers from an error and from Ctrl-C, and leaves on Ctrl-D'() {
        when:
        type('A = matrix([[2, 1],')
        type('[1, 2]])')

        then:
        awaitScreen('2×2 matrix')

        when:
        type('A.eigvls()')

        then:
        awaitScreen("did you mean 'eigvals'?")

        when:
        type("println 'spin' + 'ning'; while (true) { }")
        awaitScreen('spinning')
        tmux('send-keys', 'C-c')

        then:
        awaitScreen('Interrupted.\neigsh>')

        when:
        type('"largest ${A.eigvals().max().round()}!"')

        then:
        awaitScreen('largest 3!\neigsh>')

        when:
        tmux('send-keys', 'C-d')

        then:
        awaitScreen('status 0')
        new File(folder, '.eigsh_history').text.contains('A.eigvls()')
    }

    def 'offers a way out of code that ignores Ctrl-C'() {
        when:
        type("try { println 'a' + 'sleep'; Thread.sleep(1e6 as long) } finally { println 'de' + 'af'; sleep 1e6 as long }")
        ['asleep', 'deaf', 'once more'].each {
            awaitScreen(it)
            tmux('send-keys', 'C-c')
        }

        then:
        awaitScreen('status 1')
    }

    private void type(String line) {
        tmux('send-keys', '-l', line)
        tmux('send-keys', 'Enter')
    }

    private void awaitScreen(String text) {
        new PollingConditions(timeout: 120).eventually {
            assert tmux('capture-pane', '-p').contains(text)
        }
    }

    /** Talks to a server of this spec's own. */
    private String tmux(String... arguments) {
        List<String> command = ['tmux', '-u', '-f', '/dev/null', '-S', 'socket', *arguments]
        new ProcessBuilder(command).directory(folder).start().inputStream.getText('UTF-8')
    }
}
