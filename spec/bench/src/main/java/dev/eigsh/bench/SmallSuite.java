package dev.eigsh.bench;

import dev.eigsh.Matrix;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Small matrices under JMH, each contender in two JVMs of its own, since the JIT does not always choose alike. */
@State(Scope.Thread)
public class SmallSuite {
    /** Matrices that take turns, so that the processor cannot learn the branches of one. */
    private static final int MATRICES = 16;

    private static final String OURS = "eigsh";
    private static final TimeValue ITERATION = TimeValue.milliseconds(200);

    @Param(OURS)
    public String contender = OURS;

    @Param("3")
    public int order;

    @Param("false")
    public boolean symmetric;

    private List<Job<?>> jobs = List.of();
    private int next;

    @Setup
    public void prepare() {
        jobs = IntStream.range(0, MATRICES).<Job<?>>mapToObj(this::job).toList();
        jobs.forEach(job -> job.time(true));
    }

    @Benchmark
    public Object eig() {
        next = (next + 1) % MATRICES;
        return jobs.get(next).work().get();
    }

    private Job<?> job(int seed) {
        Matrix gaussian = Matrix.randn(order, order, seed);
        Matrix a = symmetric ? gaussian.plus(gaussian.transpose()) : gaussian;
        return contender.equals(OURS)
                ? new Job<>(a::eig, e -> Answers.require(OURS, e.residual()))
                : JvmPeer.valueOf(contender).eig(new Problem(a, symmetric, true));
    }

    static void run() {
        Report.heading("Small matrices, vectors, beside the fastest JVM peer (microseconds)");
        for (boolean symmetric : new boolean[] {false, true}) {
            for (int n : new int[] {2, 3, 4, 8, 16, 32, 64}) {
                String what = Problem.gaussian(n, symmetric, true).toString();
                if (!Report.wants(what)) {
                    continue;
                }
                Map.Entry<String, Double> fastest = Stream.of(JvmPeer.values())
                        .map(peer -> Map.entry(peer.title, measure(peer.name(), n, symmetric)))
                        .min(Comparator.comparing(Map.Entry::getValue))
                        .orElseThrow();

                Report.row(
                        what,
                        measure(OURS, n, symmetric),
                        fastest.getKey(),
                        fastest.getValue(),
                        symmetric && n <= 4 ? 0.5 : 1);
            }
        }
    }

    private static double measure(String contender, int order, boolean symmetric) {
        Options options = new OptionsBuilder()
                .include(SmallSuite.class.getName())
                .param("contender", contender)
                .param("order", Integer.toString(order))
                .param("symmetric", Boolean.toString(symmetric))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .warmupIterations(order < 16 ? 8 : 20)
                .warmupTime(ITERATION)
                .measurementIterations(4)
                .measurementTime(ITERATION)
                .forks(2)
                // On a growing heap, page faults would outweigh the work.
                .jvmArgsAppend("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options)
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getMin();
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
