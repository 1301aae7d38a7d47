/** The Harwell-Boeing and Rutherford-Boeing formats. */
@NullMarked
package dev.eigsh.io.internal.boeing;

import org.jspecify.annotations.NullMarked;
