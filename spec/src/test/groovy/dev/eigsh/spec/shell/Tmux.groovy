package dev.eigsh.spec.shell

import groovy.transform.TupleConstructor
import spock.util.concurrent.PollingConditions

/** A pseudo-terminal of 80 columns and 40 lines, on a tmux server of its own, whose socket is in the folder. */
@TupleConstructor
class Tmux {

    final File folder

    /** Runs the launcher with these variables, and prints its exit status when it ends. */
    void launch(String variables = '') {
        String command = "env -u NO_COLOR HOME=\"\$PWD\" LC_ALL=C.UTF-8 $variables \"\$0\""
        run('new-session', '-d', '-x', '80', '-y', '40', 'bash', '-c',
                "trap : INT; while :; do $command; echo \"status \$?\"; read || break; clear; done", Checkout.launcher().path)
    }

    void type(String text) {
        // tmux takes a final semicolon for the end of its own command.
        run('send-keys', '-l', '--', text.replaceAll(/;$/, '\\\\;'))
    }

    void enter(String line) {
        type(line)
        press('Enter')
    }

    void press(String... keys) {
        run('send-keys', *keys)
    }

    void paste(String text) {
        run('set-buffer', '--', text)
        run('paste-buffer', '-p')
    }

    String screen() {
        run('capture-pane', '-p')
    }

    /** The screen with its escape sequences. */
    String styledScreen() {
        run('capture-pane', '-p', '-e')
    }

    /** Waits until the screen shows this string or a match of this pattern, and returns the screen. */
    String await(Object wanted) {
        String shown
        new PollingConditions(timeout: 120, delay: 0.05).eventually {
            shown = screen()
            assert wanted instanceof CharSequence ? shown.contains(wanted) : shown =~ wanted
        }
        shown
    }

    String run(String... arguments) {
        List<String> command = ['tmux', '-u', '-f', '/dev/null', '-S', 'socket', *arguments]
        new ProcessBuilder(command).directory(folder).start().inputStream.getText('UTF-8')
    }
}
