/** The Schur form, its reordering, and the reductions that lead to it. */
@NullMarked
package dev.eigsh.internal.problem.schur;

import org.jspecify.annotations.NullMarked;
