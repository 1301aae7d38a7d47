/** MAT files and Octave's text files. */
@NullMarked
package dev.eigsh.io.internal.matlab;

import org.jspecify.annotations.NullMarked;
