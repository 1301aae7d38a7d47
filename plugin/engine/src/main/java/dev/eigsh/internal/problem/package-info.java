/** What every operation shares: checks, scaling, cost, what is wanted, and the way to run it. */
@NullMarked
package dev.eigsh.internal.problem;

import org.jspecify.annotations.NullMarked;
