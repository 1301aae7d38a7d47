package dev.eigsh.dsl.spi;

import java.util.List;

/** The help for one function, method or property. Only the language implements it. */
public interface Topic {
    /**
     * An option, as completion needs it.
     *
     * @param words the strings among its values
     * @param takesFlag whether true and false are among them
     */
    record NamedArgument(String name, List<String> words, boolean takesFlag) {}

    String name();

    /** Whether it can be called without a receiver. */
    boolean isFunction();

    /** What it does, in a sentence or a few. */
    String summary();

    /** The ways to write it, such as {@code A.eig(B)}. */
    List<String> usage();

    List<NamedArgument> options();

    /** As the prompt shows it, in lines of at most this width. */
    String text(int width);
}
