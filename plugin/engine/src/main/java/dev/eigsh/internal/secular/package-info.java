/** The step that divide and conquer repeats, for eigenvalues and for singular values: a diagonal matrix changed by rank one. */
@NullMarked
package dev.eigsh.internal.secular;

import org.jspecify.annotations.NullMarked;
