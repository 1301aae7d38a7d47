/** The family that makes matrices: from entries, at random, and from the gallery. */
@NullMarked
package dev.eigsh.dsl.internal.building;

import org.jspecify.annotations.NullMarked;
