/** The family that draws. */
@NullMarked
package dev.eigsh.dsl.internal.picture;

import org.jspecify.annotations.NullMarked;
