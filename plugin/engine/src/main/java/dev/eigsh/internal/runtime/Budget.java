package dev.eigsh.internal.runtime;

/** Counts the sweeps of an iteration against its limit. */
public final class Budget {
    /** Stands for the limit that {@link #of} chooses. */
    public static final int DEFAULT = -1;

    private final int limit;
    private int spent;

    private Budget(int limit) {
        this.limit = limit;
    }

    /** The default is some twenty times what a matrix of this order should need. */
    public static Budget of(int limit, int order) {
        return new Budget(limit == DEFAULT ? 50 * Math.max(10, order) : limit);
    }

    /** Takes one sweep from the budget, if there is one. */
    public boolean spend() {
        if (spent == limit) {
            return false;
        }
        spent++;
        return true;
    }
}
