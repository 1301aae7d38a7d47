package dev.eigsh.spec.shell

import groovy.transform.Memoized

/** The checkout under test. */
class Checkout {

    static final File ROOT = new File(System.getProperty('eigsh.root', '..')).canonicalFile

    /** The launcher, after its build, so that no spec sees the build's message. */
    @Memoized
    static File launcher() {
        Outcome first = Outcome.bash('./eigsh --version', ROOT)
        assert first.status == 0
        new File(ROOT, 'eigsh')
    }

    /** Runs a command with eigsh on the PATH. */
    static Outcome run(String command, File folder, Map<String, String> environment = [:]) {
        Outcome.bash(command, folder, [PATH: launcher().parent + File.pathSeparator + System.getenv('PATH')] + environment)
    }
}
