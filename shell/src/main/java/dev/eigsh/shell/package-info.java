/** The {@code eigsh} command. */
@NullMarked
package dev.eigsh.shell;

import org.jspecify.annotations.NullMarked;
