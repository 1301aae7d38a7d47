package dev.eigsh.internal.storage;

/** A transformation Q, and the form to which it takes a matrix. */
public record Factors(Block q, Block form) {}
