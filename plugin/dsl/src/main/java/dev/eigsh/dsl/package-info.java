/** The Groovy layer: the functions of {@link dev.eigsh.dsl.Eigsh} and the {@link dev.eigsh.dsl.Dialect}. */
@NullMarked
package dev.eigsh.dsl;

import org.jspecify.annotations.NullMarked;
