package dev.eigsh;

/** Follows a computation and may stop it. It is called on the thread that started the computation. */
public interface Observer {
    /** Reports that {@code fraction}, from 0 to 1, of the named stage is done. Stages follow one another. */
    default void progress(String stage, double fraction) {}

    /**
     * Hears that a result, which is still returned, deserves doubt: one sentence with the cause and the way out. Unless
     * this is overridden, it goes on to the default engine's observer, or without one to the {@link System.Logger}
     * named "dev.eigsh".
     */
    default void warning(String message) {
        Engine.passOn(this, message);
    }

    /** Is asked many times a second; {@code true} ends the computation with a {@link CancelledException}. */
    default boolean isCancelled() {
        return false;
    }
}
