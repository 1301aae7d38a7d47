/** Real eigenproblems of order four or less, on flat arrays and local variables. */
@NullMarked
package dev.eigsh.internal.tiny;

import org.jspecify.annotations.NullMarked;
