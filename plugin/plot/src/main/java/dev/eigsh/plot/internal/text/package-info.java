/** Draws figures with characters. */
@NullMarked
package dev.eigsh.plot.internal.text;

import org.jspecify.annotations.NullMarked;
