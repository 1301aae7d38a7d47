/** The textbook iterations, one watchable step at a time. */
@NullMarked
package dev.eigsh.internal.iteration;

import org.jspecify.annotations.NullMarked;
