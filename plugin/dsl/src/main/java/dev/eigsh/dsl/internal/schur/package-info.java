/** The family of Schur forms and reductions. */
@NullMarked
package dev.eigsh.dsl.internal.schur;

import org.jspecify.annotations.NullMarked;
