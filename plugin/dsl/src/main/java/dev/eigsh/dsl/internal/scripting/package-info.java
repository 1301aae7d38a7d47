/** The JSR-223 engine, which hosts reach through {@code javax.script} alone. Not public API. */
@NullMarked
package dev.eigsh.dsl.internal.scripting;

import org.jspecify.annotations.NullMarked;
