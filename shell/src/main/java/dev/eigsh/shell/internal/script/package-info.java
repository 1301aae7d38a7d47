/** Runs Groovy code and explains its failures. */
@NullMarked
package dev.eigsh.shell.internal.script;

import org.jspecify.annotations.NullMarked;
