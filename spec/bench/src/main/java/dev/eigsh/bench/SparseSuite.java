package dev.eigsh.bench;

import dev.eigsh.Iteration;
import dev.eigsh.io.MatrixFiles;
import dev.eigsh.sparse.EigsOptions;
import dev.eigsh.sparse.SparseMatrix;
import dev.eigsh.sparse.Which;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A few values of large sparse matrices, beside SciPy's ARPACK and Spectra, each in the mode that suits the case best. */
final class SparseSuite {

    private static final EigsOptions SMALLEST = EigsOptions.defaults().which(Which.SMALLEST);
    private static final EigsOptions LARGEST = EigsOptions.defaults().which(Which.LARGEST);

    /** A and perhaps M; and the peers' solver and mode, as {@code sparse_peer.py} reads them. */
    private record Case(
            String name,
            Supplier<List<SparseMatrix>> pencil,
            Function<List<SparseMatrix>, Iteration> solve,
            int k,
            String modes) {}

    private static final List<Case> CASES = List.of(
            lowest("minnesota", () -> corpus("minnesota").laplacian(), 6, "sym:-1e-6"),
            lowest("bcspwr10", () -> corpus("bcspwr10").laplacian(), 6, "sym:-1e-6"),
            lowest("condmat", () -> corpus("ca_condmat").normalizedLaplacian(), 6, "sym:SA"),
            single("facebook", () -> corpus("facebook"), a -> a.eigs(10, LARGEST), 10, "sym:LA"),
            lowest("bcsstk16", () -> corpus("bcsstk16"), 80, "sym:0"),
            single(
                    "zenios",
                    () -> corpus("zenios"),
                    a -> a.eigs(EigsOptions.defaults().between(0.5, 1.5)),
                    31,
                    "sym:1"),
            pencil("bcsstk13", "bcsstk13", "bcsstm13", SMALLEST, 10, "sym:0"),
            pencil("gun", "gun_K", "gun_M", EigsOptions.defaults().near(62_500), 10, "sym:62500"),
            pencil("unit-cube", "unit_cube_K", "unit_cube_M", SMALLEST, 17, "sym:-1"),
            pencil(
                    "foundation",
                    "foundation_K",
                    "foundation_M",
                    EigsOptions.defaults().near(0),
                    8,
                    "gen:0"),
            single("rdb3200l", () -> corpus("rdb3200l"), a -> a.eigs(8, LARGEST), 8, "gen:LR"),
            single("tols4000", () -> corpus("tols4000"), a -> a.eigs(6), 6, "gen:LM"),
            single("markov", () -> corpus("cs_stanford_markov"), a -> a.eigs(6, LARGEST), 6, "gen:1.000001"),
            single("gnutella31", () -> corpus("gnutella31"), a -> a.svds(10), 10, "svd:LM"),
            lowest("grid 400x400", () -> grid(400, 400), 10, "sym:0"),
            lowest("grid 30x30x30", () -> grid(30, 30, 30), 10, "sym:SA"));

    private SparseSuite() {}

    private static Case lowest(String name, Supplier<SparseMatrix> a, int k, String mode) {
        return single(name, a, matrix -> matrix.eigs(k, SMALLEST), k, mode);
    }

    private static Case single(
            String name, Supplier<SparseMatrix> a, Function<SparseMatrix, Iteration> solve, int k, String mode) {
        return new Case(name, () -> List.of(a.get()), pencil -> solve.apply(pencil.get(0)), k, mode);
    }

    private static Case pencil(String name, String a, String m, EigsOptions options, int k, String mode) {
        return new Case(
                name, () -> List.of(corpus(a), corpus(m)), pair -> pair.get(0).eigs(pair.get(1), k, options), k, mode);
    }

    static void run() {
        Report.heading("A few values of a sparse matrix, warm (ms)");
        String spectra = buildSpectra();
        List<Double> ratios = new ArrayList<>();
        for (Case each : CASES) {
            if (Report.wants(each.name()) && (each.name().startsWith("grid") || Files.isDirectory(folder()))) {
                ratios.add(measure(each, spectra));
            }
        }
        Report.row(
                "geometric mean",
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(0)),
                "SciPy",
                1,
                0.5);
    }

    private static double measure(Case each, String spectra) {
        List<SparseMatrix> pencil = each.pencil().get();
        Job<Iteration> job =
                new Job<>(() -> each.solve().apply(pencil), found -> Answers.require("eigsh", found.residual()));
        double ours = Stopwatch.best(job)[0];
        List<String> arguments = new ArrayList<>(List.of("" + each.k()));
        arguments.addAll(List.of(each.modes().split(":", -1)));
        for (int i = 0; i < pencil.size(); i++) {
            arguments.add(save(pencil.get(i), "sparse-" + i + ".mtx"));
        }
        double scipy = peer(List.of("python3", script(), "warm"), arguments);
        Report.row(each.name(), ours, "SciPy", scipy, 1.5);
        double other = spectra.isEmpty() || pencil.get(0).isComplex() ? Double.NaN : peer(List.of(spectra), arguments);
        if (!Double.isNaN(other)) {
            Report.row("", ours, "Spectra", other, Double.NaN);
        }
        return ours / scipy;
    }

    /** The milliseconds that a peer prints; NaN if it has no such mode, or has not converged. */
    private static double peer(List<String> program, List<String> arguments) {
        String output = Processes.output(
                        Stream.concat(program.stream(), arguments.stream()).toList(), "")
                .strip();
        return output.matches("[\\d.e+]+") ? Double.parseDouble(output) : Double.NaN;
    }

    /** The ten lowest modes of a grid as a whole process, from a file: its time beside SciPy's, and the least heap. */
    static void million() {
        Report.heading("The ten lowest modes of a grid, from eigsh eig in a 4 GB heap (ms)");
        // A checkout's launcher builds on its first run.
        Processes.output(List.of(Processes.LAUNCHER, "--version"), "");
        for (int side : new int[] {316, 1000}) {
            String file = save(grid(side, side), "grid.mtx");
            String lowest = Double.toString(8 * Math.pow(Math.sin(Math.PI / (2 * side + 2)), 2))
                    .substring(0, 7);
            IntFunction<List<String>> command = megabytes -> List.of(
                    "env",
                    "JAVA_OPTS=-Xmx" + megabytes + "m",
                    Processes.LAUNCHER,
                    "eig",
                    file,
                    "-k",
                    "10",
                    "--which",
                    "smallest",
                    "--format",
                    "csv");
            double[] times = Stopwatch.best(
                    Processes.job(lowest, command.apply(4096).toArray(String[]::new)),
                    Processes.job(lowest, "python3", script(), "once", "10", "sym", "0", file));
            Report.row(side + "x" + side, times[0], "SciPy", times[1], side == 1000 ? 0.5 : Double.NaN);
            // Without room for the factors, products would go on for hours, hence the timeout.
            int enough = 4096;
            for (int tooLittle = 32; enough > 1.1 * tooLittle; ) {
                int middle = (int) Math.sqrt((double) enough * tooLittle);
                List<String> limited = new ArrayList<>(List.of("timeout", "" + (int) (5 + 3 * times[0] / 1000)));
                limited.addAll(command.apply(middle));
                if (Processes.output(limited, "").contains(lowest)) {
                    enough = middle;
                } else {
                    tooLittle = middle;
                }
            }
            Report.row(
                    "  least heap in which it factorizes (MB)", enough, "limit", 4096, side == 1000 ? 1 : Double.NaN);
        }
    }

    private static String script() {
        return Processes.ROOT.resolve("spec/bench/peers/sparse_peer.py").toString();
    }

    /** Empty unless g++ finds Spectra and Eigen. */
    private static String buildSpectra() {
        Path program = Processes.scratch("spectra_peer");
        String source =
                Processes.ROOT.resolve("spec/bench/peers/spectra_peer.cpp").toString();
        if (!Files.isExecutable(program)) {
            Processes.output(
                    List.of(
                            "env",
                            "g++",
                            "-O3",
                            "-DNDEBUG",
                            "-march=native",
                            "-I/usr/include/eigen3",
                            source,
                            "-o",
                            program.toString()),
                    "");
        }
        return Files.isExecutable(program) ? program.toString() : "";
    }

    private static String save(SparseMatrix matrix, String name) {
        MatrixFiles.save(matrix, Processes.scratch(name));
        return Processes.scratch(name).toString();
    }

    private static Path folder() {
        return Processes.ROOT
                .resolve(System.getProperty("eigsh.corpus", "../shared/corpus"))
                .resolve("sparse");
    }

    private static SparseMatrix corpus(String name) {
        return MatrixFiles.loadSparse(folder().resolve(name + ".mtx.gz"));
    }

    private static SparseMatrix grid(int... sides) {
        return IntStream.of(sides)
                .mapToObj(n -> SparseMatrix.diagonals(n, new double[] {-1, 2, -1}, new int[] {-1, 0, 1}))
                .reduce((a, t) -> a.kron(SparseMatrix.identity(t.rows()))
                        .plus(SparseMatrix.identity(a.rows()).kron(t)))
                .orElseThrow();
    }
}
