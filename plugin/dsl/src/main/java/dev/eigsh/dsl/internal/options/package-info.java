/** Named arguments: one table for each method. Not public API. */
@NullMarked
package dev.eigsh.dsl.internal.options;

import org.jspecify.annotations.NullMarked;
