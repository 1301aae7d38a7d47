/** Matrix files. Start at {@link dev.eigsh.io.MatrixFiles}. */
@NullMarked
package dev.eigsh.io;

import org.jspecify.annotations.NullMarked;
