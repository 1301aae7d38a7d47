/** The one source of the prompt's help, its completion, and the reference in the manual. */
@NullMarked
package dev.eigsh.dsl.internal.help;

import org.jspecify.annotations.NullMarked;
