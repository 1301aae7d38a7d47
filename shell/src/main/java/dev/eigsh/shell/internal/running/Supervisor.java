package dev.eigsh.shell.internal.running;

import dev.eigsh.Engine;
import dev.eigsh.Observer;
import dev.eigsh.internal.text.Glyphs;
import dev.eigsh.shell.internal.editing.Screen;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Does work on a thread of its own, so that the caller's is free to draw the progress and to act on Ctrl-C. */
public final class Supervisor implements AutoCloseable {
    private static final long TICK_MILLIS = 50;

    /** How long interrupted code has to stop before the user is told what else to do. */
    private static final int TICKS_OF_GRACE = 20;

    private final Terminal terminal;
    private final Consumer<String> warnings;
    private final StatusLine status;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final AtomicInteger presses = new AtomicInteger();
    private ExecutorService worker = newWorker();
    private volatile @Nullable Thread working;

    /** Takes over Ctrl-C and the standard streams until it is closed. */
    public Supervisor(Terminal terminal, Consumer<String> warnings) {
        this.warnings = warnings;
        this.terminal = terminal;
        this.status = new StatusLine(terminal, Screen.of(terminal).redrawable());
        System.setOut(new PrintStream(status.sharedWith(out), true, Glyphs.outputCharset()));
        System.setErr(new PrintStream(status.sharedWith(err), true, Glyphs.outputCharset()));
        terminal.handle(Terminal.Signal.INT, signal -> presses.incrementAndGet());
    }

    /** An observer like the one that work gets, which nobody sees. */
    public static Observer unwatchedBar() {
        return new ProgressBar(false, warning -> {});
    }

    /** The result of the work, or nothing if it would not stop and the user gave it up. */
    public <T> Optional<T> run(Supplier<T> work) {
        ProgressBar bar = new ProgressBar(Glyphs.forStandardOutput().equals(Glyphs.UNICODE), warnings);
        presses.set(0);
        working = null;
        try {
            return watch(worker.submit(() -> observed(work, bar)), bar);
        } finally {
            status.finish();
        }
    }

    private <T> T observed(Supplier<T> work, ProgressBar bar) {
        working = Thread.currentThread();
        return Engine.current().observer(bar).call(work);
    }

    private <T> Optional<T> watch(Future<T> job, ProgressBar bar) {
        long start = System.nanoTime();
        while (presses.get() == 0 || working == null) {
            if (hasEnded(job)) {
                return outcome(job);
            }
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            status.show(bar.line(elapsed, Screen.of(terminal).columns()).orElse(""));
        }
        return stop(job, working);
    }

    /** The executor clears the interrupt before its next job, so a late one does no harm. */
    private <T> Optional<T> stop(Future<T> job, Thread thread) {
        status.finishAfterEcho();
        thread.interrupt();
        for (int tick = 0; !hasEnded(job); tick++) {
            if (tick == TICKS_OF_GRACE) {
                presses.set(0); // an impatient double press gives nothing up
                status.finishAfterEcho();
                System.err.println("The code does not stop. Ctrl-C again returns to the prompt and leaves it running.");
            } else if (tick > TICKS_OF_GRACE && presses.get() > 0) {
                status.finishAfterEcho();
                worker.shutdown();
                worker = newWorker();
                return Optional.empty();
            }
        }
        return outcome(job);
    }

    /** Waits for at most one tick. */
    private boolean hasEnded(Future<?> job) {
        try {
            job.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException stillRunningOrFailed) {
            return job.isDone();
        } catch (InterruptedException sameAsCtrlC) {
            presses.incrementAndGet();
        }
        return job.isDone();
    }

    private static <T> Optional<T> outcome(Future<T> finished) {
        try {
            return Optional.of(finished.get());
        } catch (ExecutionException | InterruptedException e) {
            System.err.println("error: " + (e.getCause() == null ? e : e.getCause()));
            return Optional.empty();
        }
    }

    private static ExecutorService newWorker() {
        return Executors.newSingleThreadExecutor(jobs -> {
            Thread thread = new Thread(jobs, "eigsh-input");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void close() {
        worker.shutdown();
        System.setOut(out);
        System.setErr(err);
    }
}
