/** The command line: its arguments, its commands and the process around them. */
@NullMarked
package dev.eigsh.shell.internal.cli;

import org.jspecify.annotations.NullMarked;
