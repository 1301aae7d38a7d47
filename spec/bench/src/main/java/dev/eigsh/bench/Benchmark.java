package dev.eigsh.bench;

import dev.eigsh.Engine;
import java.util.List;

/** Runs the suites that the arguments name; without any, the first. */
public final class Benchmark {
    private record Suite(String name, String summary, Runnable body) {}

    private static final List<Suite> SUITES = List.of(
            new Suite("peers", "n = 1000 beside OpenBLAS, Commons Math, EJML and ojAlgo", DenseSuites::peers),
            new Suite("openblas", "n = 200 to 2000 beside OpenBLAS, on one thread and on two", DenseSuites::openBlas),
            new Suite("methods", "how MRRR's time grows, and the steps that the QR algorithm takes", MethodSuite::run),
            new Suite("startup", "the prompt, -e and eig beside a bare GroovyShell", StartupSuite::run),
            new Suite("drop-in", "QrEigenDecomposition beside Commons Math's own class", DropInSuite::run),
            new Suite("files", "loading text beside numpy.loadtxt; needs python3 with NumPy", FileSuite::run),
            new Suite(
                    "operations",
                    "pencils, svd, inv and the rest beside OpenBLAS's best drivers; needs SciPy",
                    OperationSuite::run),
            new Suite("svd", "the SVD at n = 1000 beside OpenBLAS and every JVM peer", SvdSuite::run),
            new Suite("sparse", "eigs and svds beside SciPy's ARPACK, and Spectra if g++ finds it", SparseSuite::run),
            new Suite("million", "ten modes of a 1000x1000 grid from a file, beside SciPy", SparseSuite::million),
            new Suite("refine", "refine: true beside a plain eig, and beside mpmath", RefineSuite::run),
            new Suite("units", "what balancing and the graded routes cost", UnitsSuite::run),
            new Suite("strides", "n = 512 and 1024 beside their neighbours", DenseSuites::strides),
            new Suite("growth", "one run at n = 5000 beside n = 2000", DenseSuites::growth),
            new Suite("small", "n = 2 to 64 under JMH, beside the fastest JVM peer", SmallSuite::run),
            new Suite("heap", "the least heap for a solve at n = 2000", HeapSuite::run),
            new Suite("stages", "where the time goes at n = 1000", StageSuite::run),
            new Suite("applications", "the corpus's large application matrices beside OpenBLAS", ApplicationSuite::run),
            new Suite(
                    "cold",
                    "a first solve, by command, script and prompt, beside SciPy's; needs python3 with SciPy",
                    ColdSuite::run));

    private Benchmark() {}

    public static void main(String[] arguments) {
        List<String> names = arguments.length == 0 ? List.of(SUITES.get(0).name) : List.of(arguments);
        List<Suite> chosen = SUITES.stream()
                .filter(suite -> names.contains(suite.name) || names.contains("all"))
                .toList();
        if (chosen.size() < names.size()) {
            System.err.println("Usage: spec/bench/run [all | SUITE...]");
            SUITES.forEach(suite -> System.err.printf("  %-12s %s%n", suite.name, suite.summary));
            System.exit(names.contains("--help") ? 0 : 2);
        }
        System.out.printf(
                "Java %s, %s, %d processors%n",
                Runtime.version(), Engine.kernel(), Runtime.getRuntime().availableProcessors());
        chosen.forEach(suite -> suite.body.run());
    }
}
