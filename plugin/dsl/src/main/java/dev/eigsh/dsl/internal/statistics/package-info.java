/** Sums, statistics and order. */
@NullMarked
package dev.eigsh.dsl.internal.statistics;

import org.jspecify.annotations.NullMarked;
