package dev.eigsh.internal.runtime;

/** Cuts a range into strips, each a task for one thread. */
public final class Strips {
    /** Work on the indices from {@code from} up to {@code to}. */
    public interface Task {
        void run(int from, int to);
    }

    private Strips() {}

    public static int count(int length, int width) {
        return (length + width - 1) / width;
    }

    public static void forEach(Context context, int length, int width, Task task) {
        context.workers.forEach(count(length, width), i -> task.run(i * width, Math.min(length, (i + 1) * width)));
    }
}
