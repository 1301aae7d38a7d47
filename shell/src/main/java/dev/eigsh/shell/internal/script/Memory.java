package dev.eigsh.shell.internal.script;

/** What to say when the heap is exhausted. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    public static String advice() {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "Out of memory with a heap of " + megabytes + " MB; give Java more, as in JAVA_OPTS=-Xmx"
                + (2 * megabytes / 1024 + 1) + "g.";
    }
}
