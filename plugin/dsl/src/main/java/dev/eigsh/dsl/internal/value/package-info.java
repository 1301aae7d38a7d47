/** Conversions from loosely typed Groovy values, for all families. */
@NullMarked
package dev.eigsh.dsl.internal.value;

import org.jspecify.annotations.NullMarked;
