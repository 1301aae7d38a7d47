/** What compiled Groovy programs link to without naming it. It is kept from release to release. */
@NullMarked
package dev.eigsh.dsl.linkage;

import org.jspecify.annotations.NullMarked;
