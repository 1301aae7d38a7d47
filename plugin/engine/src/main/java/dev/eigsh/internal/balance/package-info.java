/** Permutation and scaling that prepare a matrix for the QR algorithm. */
@NullMarked
package dev.eigsh.internal.balance;

import org.jspecify.annotations.NullMarked;
