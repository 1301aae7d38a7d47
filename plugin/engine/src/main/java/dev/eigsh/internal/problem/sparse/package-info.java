/** A few eigenvalues or singular values of a large matrix or an operator, and sparse linear systems. */
@NullMarked
package dev.eigsh.internal.problem.sparse;

import org.jspecify.annotations.NullMarked;
