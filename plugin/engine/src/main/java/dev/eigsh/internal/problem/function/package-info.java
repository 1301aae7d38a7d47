/** Functions of a matrix: exponential, square root, logarithm, and the norm of the resolvent. */
@NullMarked
package dev.eigsh.internal.problem.function;

import org.jspecify.annotations.NullMarked;
