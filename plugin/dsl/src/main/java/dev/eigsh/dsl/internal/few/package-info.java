/** A few eigenvalues or singular values of a large matrix. */
@NullMarked
package dev.eigsh.dsl.internal.few;

import org.jspecify.annotations.NullMarked;
