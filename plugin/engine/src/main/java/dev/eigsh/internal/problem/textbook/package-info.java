/** The iterations that can be watched, as operations: their checks, their steps and their results. */
@NullMarked
package dev.eigsh.internal.problem.textbook;

import org.jspecify.annotations.NullMarked;
