/** Rotations and reflectors, singly and as the implicit Q of a factorization. */
@NullMarked
package dev.eigsh.internal.orthogonal;

import org.jspecify.annotations.NullMarked;
