/** Keeps a new function from capturing the calls of an older program. */
@NullMarked
package dev.eigsh.dsl.internal.names;

import org.jspecify.annotations.NullMarked;
