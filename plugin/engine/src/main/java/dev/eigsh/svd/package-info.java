/** The options of the singular value decomposition. */
@NullMarked
package dev.eigsh.svd;

import org.jspecify.annotations.NullMarked;
