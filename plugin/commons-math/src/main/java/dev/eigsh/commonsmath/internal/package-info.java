/** What the decompositions share: operands, solvers, and the arithmetic of matrices too small for the engine to pay. */
@NullMarked
package dev.eigsh.commonsmath.internal;

import org.jspecify.annotations.NullMarked;
