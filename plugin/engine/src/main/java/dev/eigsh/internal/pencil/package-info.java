/** The generalized problem A x = λ B x, by the QZ algorithm. */
@NullMarked
package dev.eigsh.internal.pencil;

import org.jspecify.annotations.NullMarked;
