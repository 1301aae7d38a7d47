/** The exponential, square root and logarithm of a matrix. */
@NullMarked
package dev.eigsh.internal.functions;

import org.jspecify.annotations.NullMarked;
