/** Where numbers live: blocks, their views and labels, and the check that the heap can hold them. */
@NullMarked
package dev.eigsh.internal.storage;

import org.jspecify.annotations.NullMarked;
