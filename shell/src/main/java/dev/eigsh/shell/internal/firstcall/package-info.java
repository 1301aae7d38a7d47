/** What makes the first computation of a process fast. None of it changes a result. */
@NullMarked
package dev.eigsh.shell.internal.firstcall;

import org.jspecify.annotations.NullMarked;
