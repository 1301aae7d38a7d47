/** The family of real and complex numbers. */
@NullMarked
package dev.eigsh.dsl.internal.scalar;

import org.jspecify.annotations.NullMarked;
