/** The smallest singular value of a shifted triangle, for pseudospectra. */
@NullMarked
package dev.eigsh.internal.resolvent;

import org.jspecify.annotations.NullMarked;
