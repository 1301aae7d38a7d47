/** Runs one input under the eyes of the user, who sees its progress and can stop it. */
@NullMarked
package dev.eigsh.shell.internal.running;

import org.jspecify.annotations.NullMarked;
