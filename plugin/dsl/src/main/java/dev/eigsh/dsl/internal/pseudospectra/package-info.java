/** The family of pseudospectra. */
@NullMarked
package dev.eigsh.dsl.internal.pseudospectra;

import org.jspecify.annotations.NullMarked;
