package dev.eigsh.bench;

import dev.eigsh.Matrix;
import dev.eigsh.io.MatrixFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A user's first call: a whole process that loads a matrix, solves it and saves the vectors; and the first solve at a prompt. */
final class ColdSuite {
    private static final String SCIPY = """
            import sys, numpy, scipy.linalg
            a = numpy.load(sys.argv[1])
            values, vectors = %s
            numpy.save(sys.argv[2], vectors)
            print('re,im', *values, sep='\\n')
            """;

    private static final String AT_THE_PROMPT = """
            (sleep 1; echo "A = load('%s');"; sleep 6; for i in $(seq 12); do echo ':time A.%s;'; done; echo :quit; sleep 60) |
              script -qc "stty cols 200 rows 24; '%s'; echo finished" /dev/null
            """;

    private static final Pattern TIME = Pattern.compile("time: ([\\d.e+]+) (m?s)");
    private static final String OUT = Processes.scratch("vectors.npy").toString();

    private record Case(String name, Matrix a, String call, String part, String scipy) {}

    private ColdSuite() {}

    static void run() {
        Processes.output(List.of(Processes.LAUNCHER, "--version"), "");
        Matrix g = Matrix.randn(1000, 1000, 1);
        List<Case> cases = List.of(
                new Case("general 1000", g, "eig()", "vectors", "scipy.linalg.eig(a)"),
                new Case(
                        "symmetric 1000",
                        g.plus(g.transpose()),
                        "eig()",
                        "vectors",
                        "scipy.linalg.eigh(a, driver='evd')"),
                new Case("general 200", Matrix.randn(200, 200, 1), "eig()", "vectors", "scipy.linalg.eig(a)"),
                new Case("svd 1000", g, "svd()", "U", "scipy.linalg.svd(a)[1::-1]"));
        Report.heading("A first call, whole process but for the prompt (ms)");
        for (Case each : cases) {
            Path file = Processes.scratch("cold.npy");
            MatrixFiles.save(each.a, file);
            wholeProcess(each, file.toString());
            atThePrompt(each, file.toString());
        }
    }

    private static void wholeProcess(Case job, String in) {
        String script = "r = load('%s').%s; r.%s.save('%s'); println 'solved'".formatted(in, job.call, job.part, OUT);
        List<Job<?>> jobs = new ArrayList<>(List.of(
                Processes.job("re,im", "python3", "-c", SCIPY.formatted(job.scipy), in, OUT),
                Processes.job("solved", Processes.LAUNCHER, "-e", script),
                Processes.job("solved", "env", "JAVA_OPTS=-Deigsh.cache=", Processes.LAUNCHER, "-e", script)));
        if (job.call.equals("eig()")) {
            jobs.add(Processes.job("re,im", Processes.LAUNCHER, "eig", in, "--format", "csv", "--vectors", OUT));
        }
        double[] times = Stopwatch.best(jobs.toArray(Job<?>[]::new));
        if (times.length > 3) {
            Report.row(job.name + ", eigsh eig", times[3], "SciPy", times[0], 1.5);
        }
        Report.row(job.name + ", a script run before", times[1], "SciPy", times[0], 2);
        Report.row(job.name + ", a new script", times[2], "SciPy", times[0], 2);
    }

    /** The best of three prompts, as for the other rows. The settled time is the median of calls 6 to 12. */
    private static void atThePrompt(Case job, String in) {
        double first = Double.POSITIVE_INFINITY;
        double settled = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 3; round++) {
            String typing = AT_THE_PROMPT.formatted(in, job.call, Processes.LAUNCHER);
            String home = "HOME=" + Processes.scratch("");
            double[] times = TIME.matcher(Processes.output(List.of("env", home, "bash", "-c", typing), "finished"))
                    .results()
                    .mapToDouble(time ->
                            Double.parseDouble(time.group(1)) * (time.group(2).equals("s") ? 1000 : 1))
                    .toArray();
            first = Math.min(first, times[0]);
            settled = Math.min(settled, Arrays.stream(times).skip(5).sorted().toArray()[3]);
        }
        Report.row(job.name + ", at a prompt idle for 6 s", first, "settled", settled, 1.5);
    }
}
