/** Sparse matrices and operators. */
@NullMarked
package dev.eigsh.dsl.internal.sparse;

import org.jspecify.annotations.NullMarked;
