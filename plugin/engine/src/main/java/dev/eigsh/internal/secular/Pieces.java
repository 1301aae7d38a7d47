package dev.eigsh.internal.secular;

import dev.eigsh.internal.runtime.Context;

/** How divide and conquer cuts a range: into a power of two of nearly equal pieces, which are merged level by level. */
public record Pieces(int length, int count) {
    /** Joins the solved ranges on either side of {@code middle}. */
    public interface Merger {
        void merge(int from, int middle, int to);
    }

    public static Pieces of(Context context, int length) {
        int count = 1;
        while (length > count * context.tuning.divideFrom()) {
            count *= 2;
        }
        return new Pieces(length, count);
    }

    public int start(int piece) {
        return (int) ((long) length * piece / count);
    }

    public void mergeAll(Context context, Merger merger) {
        for (int merges = count / 2; merges > 0; merges /= 2) {
            int half = count / merges / 2;
            context.progress("divide and conquer", 0.25 / merges / merges);
            context.workers.forEach(
                    merges,
                    i -> merger.merge(start(2 * i * half), start((2 * i + 1) * half), start((2 * i + 2) * half)));
        }
    }
}
