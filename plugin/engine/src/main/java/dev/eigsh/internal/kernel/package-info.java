/** Views, products, rotations, reflectors and threads: what every stage is built from. */
@NullMarked
package dev.eigsh.internal.kernel;

import org.jspecify.annotations.NullMarked;
