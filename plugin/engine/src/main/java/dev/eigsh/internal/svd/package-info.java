/** The singular value decomposition: bidiagonal form, then the QR algorithm. */
@NullMarked
package dev.eigsh.internal.svd;

import org.jspecify.annotations.NullMarked;
