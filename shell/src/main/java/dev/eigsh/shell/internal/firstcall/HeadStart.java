package dev.eigsh.shell.internal.firstcall;

import dev.eigsh.Engine;
import java.io.File;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gets the engine ready on a second thread, while the first reads flags, a file or a script. */
public final class HeadStart {
    /** Bytes that hold a matrix of order 700 or so. A smaller one is solved before the vector kernel would repay its compilation. */
    private static final long LARGE_FILE = 4_000_000;

    private static final Pattern QUOTED = Pattern.compile("'([^'\\n]{1,500})'|\"([^\"\\n]{1,500})\"");

    /** Bounds the look at a script that is mostly data. */
    private static final int MOST_NAMES = 100;

    private static volatile CompletableFuture<?> moduleLoaded = CompletableFuture.completedFuture(null);

    private HeadStart() {}

    public static void begin() {
        CompletableFuture<?> loaded = new CompletableFuture<>();
        moduleLoaded = loaded;
        // No lambda: the first one of a process takes longer to link than this thread takes to start.
        Thread thread = new Thread("eigsh-head-start") {
            @Override
            public void run() {
                try {
                    VectorModule.load();
                } finally {
                    loaded.complete(null);
                }
            }
        };
        thread.setDaemon(true);
        thread.start();
    }

    /** Has to precede any computation, since the engine chooses its kernel once, by the modules that it finds. */
    public static void await() {
        moduleLoaded.join();
    }

    /** Starts to compile the kernel if one of these names is that of a large file. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void expectFiles(List<String> names) {
        if (names.stream().anyMatch(name -> new File(name).length() >= LARGE_FILE)) {
            moduleLoaded.thenRun(Engine::warmUp);
        }
    }

    /** As {@link #expectFiles}, for a script's arguments and the strings in its code. */
    public static void expectScript(String code, List<String> arguments) {
        Stream<String> quoted =
                QUOTED.matcher(code).results().map(match -> match.group(match.group(1) == null ? 2 : 1));
        expectFiles(Stream.concat(arguments.stream(), quoted).limit(MOST_NAMES).toList());
    }
}
