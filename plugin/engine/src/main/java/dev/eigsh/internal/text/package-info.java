/** Lays out numbers, matrices and results as text. Not public API. */
@NullMarked
package dev.eigsh.internal.text;

import org.jspecify.annotations.NullMarked;
