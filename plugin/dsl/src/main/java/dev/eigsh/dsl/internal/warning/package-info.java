/** Control over warnings. */
@NullMarked
package dev.eigsh.dsl.internal.warning;

import org.jspecify.annotations.NullMarked;
