/** The LU, Cholesky and QR factorizations, and triangular solves. */
@NullMarked
package dev.eigsh.internal.factor;

import org.jspecify.annotations.NullMarked;
