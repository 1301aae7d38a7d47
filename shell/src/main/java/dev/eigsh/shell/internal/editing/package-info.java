/** What the line editor knows of code and of the screen. Nothing here needs Groovy, which may still be loading. */
@NullMarked
package dev.eigsh.shell.internal.editing;

import org.jspecify.annotations.NullMarked;
