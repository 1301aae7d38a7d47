/** The interactive prompt. */
@NullMarked
package dev.eigsh.shell.internal.repl;

import org.jspecify.annotations.NullMarked;
