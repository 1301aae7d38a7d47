/** The family that loads and saves matrices. */
@NullMarked
package dev.eigsh.dsl.internal.file;

import org.jspecify.annotations.NullMarked;
