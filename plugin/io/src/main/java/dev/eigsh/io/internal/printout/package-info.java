/** Matrices as programs print them, and as their source code spells them. */
@NullMarked
package dev.eigsh.io.internal.printout;

import org.jspecify.annotations.NullMarked;
