/** Sparse matrices and operators, and a few eigenvalues or singular values of a large matrix. */
@NullMarked
package dev.eigsh.sparse;

import org.jspecify.annotations.NullMarked;
