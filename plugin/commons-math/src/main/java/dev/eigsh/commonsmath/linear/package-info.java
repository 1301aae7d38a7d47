/** Subclasses of the decompositions of Commons Math, under the same names: a program moves over by changing an import. */
@NullMarked
package dev.eigsh.commonsmath.linear;

import org.jspecify.annotations.NullMarked;
