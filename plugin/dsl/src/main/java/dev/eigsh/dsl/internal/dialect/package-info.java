/** The rewrite that makes script arithmetic floating point. Not public API. */
@NullMarked
package dev.eigsh.dsl.internal.dialect;

import org.jspecify.annotations.NullMarked;
