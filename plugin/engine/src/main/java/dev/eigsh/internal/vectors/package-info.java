/** Eigenvectors from a Schur form. */
@NullMarked
package dev.eigsh.internal.vectors;

import org.jspecify.annotations.NullMarked;
