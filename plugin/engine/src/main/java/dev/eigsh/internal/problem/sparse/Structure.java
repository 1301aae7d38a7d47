package dev.eigsh.internal.problem.sparse;

/** What is known of a pencil (A, M). */
enum Structure {
    /** A is Hermitian, and M is the identity or safely positive definite. */
    DEFINITE,
    /** Both are Hermitian and M is positive definite, but too ill-conditioned to give an inner product. */
    BARELY_DEFINITE,
    /** Both are Hermitian, and M is singular, with no negative eigenvalue. */
    SEMIDEFINITE,
    GENERAL;

    /** Whether the values are real, and the inertia of A - σ M counts them. */
    boolean isHermitian() {
        return this != GENERAL;
    }

    boolean hasInnerProduct() {
        return this == DEFINITE;
    }

    /** Whether the vectors are presented with xᴴ M x = 1. */
    boolean isDefinite() {
        return this == DEFINITE || this == BARELY_DEFINITE;
    }

    String method() {
        return hasInnerProduct() ? Found.LANCZOS : Found.ARNOLDI;
    }
}
