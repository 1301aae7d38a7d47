/** Iterations in motion, as a page or as frames of text. */
@NullMarked
package dev.eigsh.plot.animation;

import org.jspecify.annotations.NullMarked;
