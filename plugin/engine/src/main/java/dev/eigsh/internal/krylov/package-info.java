/** Restarted Krylov methods for a few eigenvalues or singular values of anything that can multiply a vector. */
@NullMarked
package dev.eigsh.internal.krylov;

import org.jspecify.annotations.NullMarked;
