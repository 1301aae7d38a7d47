package dev.eigsh.dsl.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a function or a constant of {@code Eigsh} whose name release 1.0.0 did not have. A star import gives it only to a call that
 * nothing of the program's own answers.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface GivesWay {}
