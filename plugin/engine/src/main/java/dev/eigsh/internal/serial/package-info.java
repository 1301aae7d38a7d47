/** The fields that the serialized forms of matrices and results are made of. */
@NullMarked
package dev.eigsh.internal.serial;

import org.jspecify.annotations.NullMarked;
