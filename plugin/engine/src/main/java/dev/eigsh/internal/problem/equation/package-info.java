/** Sylvester's and Lyapunov's equations, and the roots of a polynomial. */
@NullMarked
package dev.eigsh.internal.problem.equation;

import org.jspecify.annotations.NullMarked;
