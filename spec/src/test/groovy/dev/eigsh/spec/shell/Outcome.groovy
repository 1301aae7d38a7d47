package dev.eigsh.spec.shell

import groovy.transform.Immutable

/** What a command printed, and how it ended. */
@Immutable
class Outcome {

    int status
    String out
    String err

    /** Runs an action in this JVM with the standard streams replaced; a number that it returns is the status. */
    static Outcome capture(String input = '', Closure<?> action) {
        def (InputStream oldIn, PrintStream oldOut, PrintStream oldErr) = [System.in, System.out, System.err]
        ByteArrayOutputStream out = new ByteArrayOutputStream()
        ByteArrayOutputStream err = new ByteArrayOutputStream()
        try {
            System.in = new ByteArrayInputStream(input.getBytes('UTF-8'))
            System.out = new PrintStream(out, true, 'UTF-8')
            System.err = new PrintStream(err, true, 'UTF-8')
            Object result = action()
            new Outcome(result instanceof Integer ? result : 0, out.toString('UTF-8'), err.toString('UTF-8'))
        } finally {
            System.in = oldIn
            System.out = oldOut
            System.err = oldErr
        }
    }

    /** Runs a bash command in a UTF-8 locale. */
    static Outcome bash(String command, File folder, Map<String, String> environment = [:]) {
        ProcessBuilder builder = new ProcessBuilder('bash', '-c', command).directory(folder)
        builder.environment().remove('JAVA_OPTS')
        builder.environment().putAll([LC_ALL: 'C.UTF-8'] + environment)
        Process process = builder.start()
        process.outputStream.close()
        ByteArrayOutputStream out = new ByteArrayOutputStream()
        ByteArrayOutputStream err = new ByteArrayOutputStream()
        process.waitForProcessOutput(out, err)
        new Outcome(process.exitValue(), out.toString('UTF-8'), err.toString('UTF-8'))
    }
}
