package dev.eigsh.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Jobs that are whole processes. */
final class Processes {
    static final Path ROOT = Path.of(System.getProperty("eigsh.root", "."));
    static final String LAUNCHER = ROOT.resolve("eigsh").toString();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** What a JVM needs before it holds any matrix. */
    private static final int BASE_MEGABYTES = 8;

    private Processes() {}

    /** The command that runs one of the benchmark's classes with so much heap beyond the base. */
    static List<String> inHeap(double megabytes, Class<?> main, String... arguments) {
        String heap = "-Xmx" + Math.round(BASE_MEGABYTES + megabytes) + "m";
        String classPath = System.getProperty("java.class.path");
        return Stream.concat(
                        Stream.of(JAVA, heap, "--add-modules=jdk.incubator.vector", "-cp", classPath, main.getName()),
                        Stream.of(arguments))
                .toList();
    }

    /** Runs to the end, and must have printed {@code expected}. */
    static Job<String> job(String expected, String... command) {
        return new Job<>(() -> output(List.of(command), ""), output -> require(expected, output));
    }

    /** Runs until it has printed {@code sign}, and is then ended. */
    static Job<String> until(String sign, String... command) {
        return new Job<>(() -> output(List.of(command), sign), output -> require(sign, output));
    }

    private static void require(String expected, String output) {
        if (!output.contains(expected)) {
            throw new IllegalStateException("A process was to print " + expected + ", but printed: " + output);
        }
    }

    /** What a command prints, up to its end or to a sign that is not empty. */
    static String output(List<String> command, String sign) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().put("TERM", "xterm");
            builder.environment().remove("OPENBLAS_VERBOSE");
            Process process = builder.start();
            StringBuilder text = new StringBuilder();
            byte[] buffer = new byte[1 << 16];
            try (InputStream in = process.getInputStream()) {
                for (int count; (sign.isEmpty() || text.indexOf(sign) < 0) && (count = in.read(buffer)) >= 0; ) {
                    text.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
                }
            }
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            return text.toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A file in the benchmark's build folder. */
    static Path scratch(String name) {
        return ROOT.resolve("spec/bench/target").resolve(name);
    }

    static String write(String name, String content) {
        try {
            return Files.writeString(scratch(name), content).toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
