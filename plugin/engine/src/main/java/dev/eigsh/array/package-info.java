/** Functions that build a matrix from other matrices. */
@NullMarked
package dev.eigsh.array;

import org.jspecify.annotations.NullMarked;
