/** The solvers for a real symmetric tridiagonal matrix. */
@NullMarked
package dev.eigsh.internal.tridiagonal;

import org.jspecify.annotations.NullMarked;
