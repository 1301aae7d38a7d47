/** Reduction to Hessenberg form, and solves with that form. */
@NullMarked
package dev.eigsh.internal.hessenberg;

import org.jspecify.annotations.NullMarked;
