/** The singular value decomposition, and the rank, condition and pseudoinverse that come from it. */
@NullMarked
package dev.eigsh.internal.problem.svd;

import org.jspecify.annotations.NullMarked;
