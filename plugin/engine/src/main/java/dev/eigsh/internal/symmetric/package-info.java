/** Reduction of a symmetric or Hermitian matrix to tridiagonal form. */
@NullMarked
package dev.eigsh.internal.symmetric;

import org.jspecify.annotations.NullMarked;
