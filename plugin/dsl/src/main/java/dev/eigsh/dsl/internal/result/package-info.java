/** The family of what all results have in common. */
@NullMarked
package dev.eigsh.dsl.internal.result;

import org.jspecify.annotations.NullMarked;
