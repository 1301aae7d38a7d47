/** The family of the algorithms that can be watched step by step. */
@NullMarked
package dev.eigsh.dsl.internal.textbook;

import org.jspecify.annotations.NullMarked;
