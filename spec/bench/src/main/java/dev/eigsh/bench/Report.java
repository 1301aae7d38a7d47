package dev.eigsh.bench;

import java.util.Locale;

/** Prints one line for each comparison, with its target. */
final class Report {
    private Report() {}

    /** Whether a row is to be measured: the property {@code bench.only} may pick rows by a regular expression. */
    static boolean wants(String what) {
        return what.matches(System.getProperty("bench.only", ".*"));
    }

    static void heading(String title) {
        System.out.printf(
                Locale.ROOT,
                "%n%s%n%-46s %10s  %-14s %10s %7s %7s%n",
                title,
                "case",
                "eigsh",
                "against",
                "",
                "ratio",
                "target");
    }

    /** A comparison in which eigsh is to take at most {@code target} times as much; NaN if there is no target. */
    static void row(String what, double ours, String peer, double theirs, double target) {
        double ratio = ours / theirs;
        String verdict = Double.isNaN(target)
                ? ""
                : String.format(Locale.ROOT, " %7.3f %s", target, ratio <= target ? "met" : "MISSED");
        System.out.printf(
                Locale.ROOT, "%-46s %10.4g  %-14s %10.4g %7.3f%s%n", what, ours, peer, theirs, ratio, verdict);
    }
}
