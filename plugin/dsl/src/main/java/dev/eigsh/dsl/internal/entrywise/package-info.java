/** Functions and methods that work entry by entry. */
@NullMarked
package dev.eigsh.dsl.internal.entrywise;

import org.jspecify.annotations.NullMarked;
