/** Draws figures and animations into files. No other package touches AWT. */
@NullMarked
package dev.eigsh.plot.internal.file;

import org.jspecify.annotations.NullMarked;
