/** From Hessenberg form to Schur form by the QR algorithm. */
@NullMarked
package dev.eigsh.internal.schur;

import org.jspecify.annotations.NullMarked;
