/** Sparse Cholesky, LDLᴴ and LU factorizations, by dense fronts. */
@NullMarked
package dev.eigsh.internal.frontal;

import org.jspecify.annotations.NullMarked;
