package dev.eigsh.internal.problem.sparse;

/** What a route has come to. If it is not complete, the pairs are those that have converged. */
record Found(Pairs pairs, String method, boolean complete) {

    static final String LANCZOS = "Krylov-Schur (Lanczos)";
    static final String ARNOLDI = "Krylov-Schur (Arnoldi)";
    static final String INVERTED = ", shift and invert";
    static final String COUNTED = ", counted by inertia";

    static final String DENSE = "dense: ";
    static final String TRIANGULAR = "triangular";

    /** Whether all the values were known, and not only those that an iteration has met. */
    boolean isDirect() {
        return method.startsWith(DENSE) || method.equals(TRIANGULAR);
    }

    Found with(Pairs others) {
        return new Found(others, method, complete);
    }
}
