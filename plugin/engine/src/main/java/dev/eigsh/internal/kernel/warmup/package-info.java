/** Chooses the kernel, and gets the vector kernel compiled before it is relied on. */
@NullMarked
package dev.eigsh.internal.kernel.warmup;

import org.jspecify.annotations.NullMarked;
