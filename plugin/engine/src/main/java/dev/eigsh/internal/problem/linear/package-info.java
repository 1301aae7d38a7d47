/** Products, powers, triangular factorizations and linear systems. */
@NullMarked
package dev.eigsh.internal.problem.linear;

import org.jspecify.annotations.NullMarked;
