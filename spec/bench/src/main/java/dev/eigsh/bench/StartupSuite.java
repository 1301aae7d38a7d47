package dev.eigsh.bench;

import groovy.lang.GroovyShell;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** The time to a first answer, as whole processes, beside a bare Groovy one-liner. */
final class StartupSuite {
    private StartupSuite() {}

    /** The yardstick. It gets a class-data archive, as eigsh has. */
    public static final class BareGroovy {
        private BareGroovy() {}

        public static void main(String[] arguments) {
            new GroovyShell().evaluate("println 6 * 7");
        }
    }

    static void run() {
        String eigsh = Processes.LAUNCHER;
        Processes.output(List.of(eigsh, "--version"), "");
        String file = Processes.write("small.mtx", "%%MatrixMarket matrix array real general\n2 2\n40\n2\n2\n40\n");
        // An archive takes classes from jars only.
        String classPath = jarOfYardstick()
                + File.pathSeparator
                + GroovyShell.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath();
        Path archive = Processes.scratch("groovy.jsa");
        Processes.output(
                List.of(
                        Processes.JAVA,
                        "-XX:ArchiveClassesAtExit=" + archive,
                        "-cp",
                        classPath,
                        BareGroovy.class.getName()),
                "");
        String script = "println matrix([[40, 2, 0], [2, 40, 0], [0, 1, 1]]).eigvals()";
        double[] times = Stopwatch.best(
                Processes.job(
                        "42",
                        Processes.JAVA,
                        "-Xshare:on",
                        "-XX:SharedArchiveFile=" + archive,
                        "-cp",
                        classPath,
                        BareGroovy.class.getName()),
                Processes.until("eigsh>", "script", "-qc", "stty cols 80 rows 24; '" + eigsh + "'", "/dev/null"),
                Processes.job("42", "env", "JAVA_OPTS=-Deigsh.cache=", eigsh, "-e", script),
                Processes.job("42", eigsh, "eig", file),
                Processes.job("42", eigsh, "-e", script));
        Report.heading("Start-up, whole process (ms)");
        Report.row("the prompt appears", times[1], "GroovyShell", times[0], 0.4);
        Report.row("eigsh -e on a 3x3 matrix", times[2], "GroovyShell", times[0], 1);
        Report.row("the same, run before", times[4], "GroovyShell", times[0], 1);
        Report.row("eigsh eig on a small file", times[3], "GroovyShell", times[0], 0.3);
    }

    private static Path jarOfYardstick() {
        Path jar = Processes.scratch("yardstick.jar");
        String file = BareGroovy.class.getName().replace('.', '/') + ".class";
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        Processes.scratch("classes").toString(),
                        file);
        return jar;
    }
}
