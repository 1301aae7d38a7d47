/**
 * All that the shell and the bridge to Commons Math may use of the language, beside {@code dev.eigsh.dsl}. It is for
 * eigsh's own modules, which are released together, and is not covered by the compatibility promise.
 */
@NullMarked
package dev.eigsh.dsl.spi;

import org.jspecify.annotations.NullMarked;
