package dev.eigsh.internal.factor;

import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.function.Consumer;

/**
 * Estimates ‖M‖₁ from below by a few products with M and Mᴴ, as is needed when M is an inverse (Hager, SISC 5(2), 1984;
 * Higham, ACM TOMS 14(4), 1988; as in dlacn2). ‖M x‖₁ is convex, so its largest value on the unit ball is at some eⱼ, and
 * the gradient Mᴴ sign(M x) says which to try next. It is seldom off by more than a factor of 3.
 */
public final class NormEstimate {
    /** The climb nearly always ends at the second column that it tries. */
    private static final int MOST_COLUMNS = 5;

    private NormEstimate() {}

    /** The two products overwrite their column. If one overflows, the estimate is infinite. */
    public static double one(int n, Field field, Consumer<Block> times, Consumer<Block> adjointTimes) {
        // A start with no pattern, since structured matrices often have a null vector whose entries add up to zero.
        Block x = Block.scattered(n, 1).copy(field);
        double best = stretch(x, times);
        for (int tried = 0; tried < MOST_COLUMNS && Double.isFinite(best); tried++) {
            for (int i = 0; i < n; i++) {
                x.set(i, 0, Entrywise.phase(x.entry(i, 0)));
            }
            adjointTimes.accept(x);
            int j = Entrywise.largestRow(x);
            x.clear();
            x.set(j, 0, 1);
            double next = stretch(x, times);
            if (next <= best) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** ‖M x‖₁ / ‖x‖₁ for one x with no pattern. That is below ‖M‖₁ / (k n) with a chance of about 1 / k. */
    public static double probe(int n, Field field, Consumer<Block> times) {
        return stretch(Block.scattered(n, 1).copy(field), times);
    }

    private static double stretch(Block x, Consumer<Block> times) {
        double before = Norms.one(x);
        times.accept(x);
        double ratio = Norms.one(x) / before;
        return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }
}
