/** Replaces files safely. The modules for matrix files and for pictures share it. */
@NullMarked
package dev.eigsh.internal.file;

import org.jspecify.annotations.NullMarked;
