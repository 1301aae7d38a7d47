/** Turns the families' help into the prompt's answers, its completion, and the reference in the manual. */
@NullMarked
package dev.eigsh.dsl.internal.help;

import org.jspecify.annotations.NullMarked;
