/** What the families build their tables of named arguments from. */
@NullMarked
package dev.eigsh.dsl.internal.options;

import org.jspecify.annotations.NullMarked;
