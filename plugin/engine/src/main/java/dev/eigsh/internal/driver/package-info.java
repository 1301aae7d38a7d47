/** Whole computations: check, scale, balance, choose a method, sort and normalize. */
@NullMarked
package dev.eigsh.internal.driver;

import org.jspecify.annotations.NullMarked;
