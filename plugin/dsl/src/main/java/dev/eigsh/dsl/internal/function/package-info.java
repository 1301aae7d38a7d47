/** The family of matrix functions and equations. The former are methods of {@code Matrix}, and need only help. */
@NullMarked
package dev.eigsh.dsl.internal.function;

import org.jspecify.annotations.NullMarked;
