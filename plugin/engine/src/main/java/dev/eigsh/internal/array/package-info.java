/** Work that touches each entry once: construction, indexing, arithmetic, norms and symmetry. */
@NullMarked
package dev.eigsh.internal.array;

import org.jspecify.annotations.NullMarked;
