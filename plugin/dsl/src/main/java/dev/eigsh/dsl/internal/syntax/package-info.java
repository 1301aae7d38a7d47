/** What the rewrites of Groovy's syntax tree share. */
@NullMarked
package dev.eigsh.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
