/** Dense matrices, their eigenvalues and their decompositions. Start at {@link dev.eigsh.Matrix}. */
@NullMarked
package dev.eigsh;

import org.jspecify.annotations.NullMarked;
