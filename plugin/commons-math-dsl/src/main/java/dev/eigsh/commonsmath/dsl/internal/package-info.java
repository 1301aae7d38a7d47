/** The matrix language on the types of Commons Math. Groovy finds these classes; they are not public API. */
@NullMarked
package dev.eigsh.commonsmath.dsl.internal;

import org.jspecify.annotations.NullMarked;
