package dev.eigsh;

import java.util.List;

/** The result of a method that can be watched step by step. Only eigsh implements it. */
public interface Iteration extends Decomposition {
    /** The algorithm and its variant, in words. */
    String method();

    /** The number of steps taken. */
    int iterations();

    /** False only if the iteration was stopped by {@link IterationOptions#steps(int)} or by its limit. */
    boolean converged();

    /**
     * The steps, if {@link IterationOptions#trace(boolean)} was set. To bound its memory, a history keeps the first
     * 100,000 steps, and their matrices up to four million entries in all.
     */
    List<Step> history();
}
