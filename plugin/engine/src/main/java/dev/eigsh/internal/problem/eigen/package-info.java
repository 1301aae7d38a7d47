/** Eigenvalues and eigenvectors of one matrix, with their order, normalization and error bounds. */
@NullMarked
package dev.eigsh.internal.problem.eigen;

import org.jspecify.annotations.NullMarked;
