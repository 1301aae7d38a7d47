/** The eigenvalues and the Schur form of a pair of matrices. */
@NullMarked
package dev.eigsh.internal.problem.pencil;

import org.jspecify.annotations.NullMarked;
