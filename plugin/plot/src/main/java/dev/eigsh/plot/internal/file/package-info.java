/** Draws figures into files. No other package touches AWT or XChart. */
@NullMarked
package dev.eigsh.plot.internal.file;

import org.jspecify.annotations.NullMarked;
