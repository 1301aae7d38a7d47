/** Reduction to tridiagonal form, and the solvers for that form. */
@NullMarked
package dev.eigsh.internal.symmetric;

import org.jspecify.annotations.NullMarked;
