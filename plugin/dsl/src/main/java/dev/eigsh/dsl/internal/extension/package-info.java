/** The operators, properties and methods that Groovy adds to existing types. Not for calls from Java. */
@NullMarked
package dev.eigsh.dsl.internal.extension;

import org.jspecify.annotations.NullMarked;
