/** Matrices that store only their nonzero entries, and their arithmetic. */
@NullMarked
package dev.eigsh.internal.sparse;

import org.jspecify.annotations.NullMarked;
