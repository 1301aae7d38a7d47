/** Pictures as text, PNG or SVG. Start at {@link dev.eigsh.plot.Picture}. */
@NullMarked
package dev.eigsh.plot;

import org.jspecify.annotations.NullMarked;
