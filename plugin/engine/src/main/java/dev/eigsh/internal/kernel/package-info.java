/** The inner loops, on real data and one thread: their interface, and their plain Java form. */
@NullMarked
package dev.eigsh.internal.kernel;

import org.jspecify.annotations.NullMarked;
