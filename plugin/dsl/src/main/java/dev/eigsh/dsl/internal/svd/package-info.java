/** The family of singular values. */
@NullMarked
package dev.eigsh.dsl.internal.svd;

import org.jspecify.annotations.NullMarked;
