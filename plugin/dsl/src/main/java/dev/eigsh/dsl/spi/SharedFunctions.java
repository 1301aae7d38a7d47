package dev.eigsh.dsl.spi;

/** A script whose {@code invokeMethod} adds only the functions of other scripts, and which can say what those are. */
public interface SharedFunctions {
    boolean sharesFunction(String name);
}
