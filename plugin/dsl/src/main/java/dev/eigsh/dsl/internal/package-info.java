/** The list of the families, each of which is a package below this one. Not public API. */
@NullMarked
package dev.eigsh.dsl.internal;

import org.jspecify.annotations.NullMarked;
