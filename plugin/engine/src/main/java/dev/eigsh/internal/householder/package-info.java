/** Householder reflectors, singly and in blocks. */
@NullMarked
package dev.eigsh.internal.householder;

import org.jspecify.annotations.NullMarked;
