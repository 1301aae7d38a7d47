package dev.eigsh.shell.internal.firstcall;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/** A typical use of every command. The launcher runs it once, to record their classes in a class-data archive. */
public final class Rehearsal {
    /** What is typed at the prompt. */
    public static final String KEYS = "A = eye(\n2)\nA.hess\tmethod: 'giv\t)\nA.eig()\n?eig\n";

    private static final String SCRIPT = """
            A = matrix([[2, 1/3, 0], [-1, 0.5, 1], [0, 1, 4]])
            def (V, d) = A.eig(sort: 'magnitude')
            assert (A * V).closeTo(V * diag(d), 1e-9)
            for (B in [A, A + A.T, randn(90, 90, seed: 1)]) {
                [B.eig(), B.schur(), B.qr(), B.qr(shift: 'wilkinson'), B.svd()].each { println "$it ${it.residual}" }
                println((B + B.T).eigvals()[0..1])
            }
            A.save("${args[0]}/a.mtx")
            load("${args[0]}/a.mtx").save("${args[0]}/a.csv")
            G = randn(200, 200, seed: 1)
            G.save("${args[0]}/g.npy")
            (G + G.T).save("${args[0]}/s.npy")
            """;

    private static final long POLL_NANOS = 100_000_000;
    private static final int MOST_POLLS = 300;

    private Rehearsal() {}

    /** Runs command lines, and returns the worst of their statuses. */
    public static int run(ToIntFunction<String[]> commands) throws IOException {
        Path folder = Files.createTempDirectory("eigsh");
        System.setProperty("eigsh.cache", folder.resolve("scripts").toString());
        String vectors = folder.resolve("v.npy").toString();
        String[][] lines = {
            {"-e", SCRIPT, folder.toString()},
            {"-e", "1"},
            {"-e", "1"},
            {"eig", folder.resolve("a.mtx").toString()},
            {"eig", folder.resolve("a.csv").toString(), "--format", "json"},
            {"eig", folder.resolve("g.npy").toString(), "--vectors", vectors},
            {"eig", folder.resolve("s.npy").toString(), "--vectors", vectors, "--format", "csv"},
            {"--version"}
        };
        try {
            return Stream.of(lines).mapToInt(commands).max().orElseThrow();
        } finally {
            delete(folder);
            awaitQuiet();
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** Java 17 never compiles a method that was waiting for its compiler when it was archived. */
    private static void awaitQuiet() {
        for (int polls = 0; polls < MOST_POLLS && (isWarmingUp() || isCompiling()); polls++) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private static boolean isWarmingUp() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().matches("eigsh-(warm-up|idle)"));
    }

    private static boolean isCompiling() {
        try {
            Object queue = ManagementFactory.getPlatformMBeanServer()
                    .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "compilerQueue", null, null);
            return String.valueOf(queue).contains("::");
        } catch (JMException | LinkageError notHotSpot) {
            return false;
        }
    }
}
