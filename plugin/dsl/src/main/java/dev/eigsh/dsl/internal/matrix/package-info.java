/** The family of a matrix's operators, indices and entries. */
@NullMarked
package dev.eigsh.dsl.internal.matrix;

import org.jspecify.annotations.NullMarked;
