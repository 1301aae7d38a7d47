package dev.eigsh.dsl.linkage;

import dev.eigsh.Engine;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Spaces out the warnings of one place in the code. Each walks the stack, which would slow a tight loop a thousandfold. */
final class Sites {
    private static final long PAUSE_NANOS = 20_000_000;

    private record Latest(int site, long time) {}

    /** Sites that share a slot only warn more often. */
    private static final AtomicReferenceArray<@Nullable Latest> LATEST = new AtomicReferenceArray<>(64);

    private Sites() {}

    static void warn(int site, String warning) {
        int slot = Math.floorMod(site, LATEST.length());
        Latest latest = LATEST.get(slot);
        if (latest == null || latest.site != site || System.nanoTime() - latest.time > PAUSE_NANOS) {
            LATEST.set(slot, new Latest(site, System.nanoTime()));
            Engine.current().warn(warning);
        }
    }
}
