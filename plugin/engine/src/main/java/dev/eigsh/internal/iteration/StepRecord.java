package dev.eigsh.internal.iteration;

import dev.eigsh.Complex;
import dev.eigsh.internal.storage.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of an iteration, at the scale of the user's matrix. The active block ends before {@code to}. */
public record StepRecord(
        int number, List<Complex> shifts, int from, int to, double error, int deflated, Pictures pictures) {
    /** The matrices of a step, as far as the method has them and they are small enough to keep. */
    public record Pictures(
            @Nullable Block t, @Nullable Block q, @Nullable Block r, List<Block> bulges) {
        public static final Pictures NONE = new Pictures(null, null, null, List.of());

        /** How many numbers they hold. */
        public long size() {
            return size(t) + size(q) + size(r) + bulges.size() * size(t);
        }

        private static long size(@Nullable Block block) {
            return block == null ? 0 : (long) block.rows * block.cols;
        }
    }

    public StepRecord withoutPictures() {
        return new StepRecord(number, shifts, from, to, error, deflated, Pictures.NONE);
    }
}
