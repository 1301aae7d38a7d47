/** Conversions from loosely typed Groovy values. Not public API. */
@NullMarked
package dev.eigsh.dsl.internal;

import org.jspecify.annotations.NullMarked;
