package dev.eigsh;

/** The algorithm behind {@link Matrix#eig(EigOptions)}. */
public enum EigMethod {
    /** The fastest one that is safe for the matrix. */
    AUTO,
    /** The QR algorithm. */
    QR
}
