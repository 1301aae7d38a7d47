/** Tab completion. It works from names and types, and runs none of the user's code. */
@NullMarked
package dev.eigsh.shell.internal.completion;

import org.jspecify.annotations.NullMarked;
