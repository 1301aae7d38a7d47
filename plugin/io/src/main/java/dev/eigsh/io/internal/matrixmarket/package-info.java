/** The Matrix Market exchange format (Boisvert, Pozo and Remington 1996). Not public API. */
@NullMarked
package dev.eigsh.io.internal.matrixmarket;

import org.jspecify.annotations.NullMarked;
