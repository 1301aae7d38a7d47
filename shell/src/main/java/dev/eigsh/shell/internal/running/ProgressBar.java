package dev.eigsh.shell.internal.running;

import dev.eigsh.Observer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the engine's reports into a line of text. The engine's thread only leaves a note; another one reads it. */
public final class ProgressBar implements Observer {
    /** How long a report stays true. After that the engine has finished, or is in a stage that it does not name. */
    private static final Duration FRESH = Duration.ofSeconds(1);

    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final int CELLS = 30;
    private static final int STAGE_COLUMNS = 24;

    private record Report(String stage, double fraction) {}

    private final boolean unicode;
    private final Consumer<String> warnings;
    private volatile @Nullable Report latest;
    private volatile boolean computing;

    private @Nullable Report seen;
    private Duration reportedAt = FRESH.negated();
    private Duration computingAt = FRESH.negated();

    public ProgressBar(boolean unicode, Consumer<String> warnings) {
        this.unicode = unicode;
        this.warnings = warnings;
    }

    /** Not left to the default engine, because an input that changes that engine makes this bar its observer. */
    @Override
    public void warning(String message) {
        warnings.accept(message);
    }

    @Override
    public void progress(String stage, double fraction) {
        latest = new Report(stage, Math.max(0, Math.min(fraction, 1)));
        computing = true;
    }

    /** The question is a sign of life. Ctrl-C needs no answer here, because it interrupts the thread. */
    @Override
    public boolean isCancelled() {
        computing = true;
        return false;
    }

    /** The line for this moment, shorter than {@code columns}; none in the first second, or while the engine is idle. */
    @SuppressWarnings("ReferenceEquality") // an equal report is still a new one
    public Optional<String> line(Duration elapsed, int columns) {
        Report report = latest;
        if (report != seen) {
            seen = report;
            reportedAt = elapsed;
        }
        if (computing) {
            computing = false;
            computingAt = elapsed;
        }
        if (elapsed.compareTo(PATIENCE) < 0 || isStale(computingAt, elapsed)) {
            return Optional.empty();
        }
        String time = "  " + elapsed.toSeconds() + " s";
        String line = report == null || isStale(reportedAt, elapsed) ? "computing" + time : bar(report, time, columns);
        return Optional.of(line.substring(0, Math.min(line.length(), columns - 1)));
    }

    private static boolean isStale(Duration then, Duration now) {
        return now.minus(then).compareTo(FRESH) >= 0;
    }

    private String bar(Report report, String time, int columns) {
        String stage = report.stage()
                + " ".repeat(Math.max(STAGE_COLUMNS - report.stage().length(), 1));
        String percent = (int) (100 * report.fraction()) + "%";
        String figures = " ".repeat("_100%".length() - percent.length()) + percent + time;
        int cells = Math.max(Math.min(CELLS, columns - 1 - stage.length() - figures.length()), 0);
        int done = (int) (cells * report.fraction());
        return stage + (unicode ? "█" : "#").repeat(done) + (unicode ? "░" : "-").repeat(cells - done) + figures;
    }
}
