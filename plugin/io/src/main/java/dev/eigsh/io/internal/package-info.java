/** What all file formats share. Not public API. */
@NullMarked
package dev.eigsh.io.internal;

import org.jspecify.annotations.NullMarked;
