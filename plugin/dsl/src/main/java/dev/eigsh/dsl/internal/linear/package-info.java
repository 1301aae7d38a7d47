/** The family of linear systems and their factorizations. */
@NullMarked
package dev.eigsh.dsl.internal.linear;

import org.jspecify.annotations.NullMarked;
