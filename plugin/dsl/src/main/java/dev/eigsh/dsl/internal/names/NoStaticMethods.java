package dev.eigsh.dsl.internal.names;

/** The descriptor names this as its static extension class, because Maven Shade 3.6 drops a merged one that has none. */
public final class NoStaticMethods {

    private NoStaticMethods() {}
}
