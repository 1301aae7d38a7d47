/** What a picture shows, apart from how it is drawn. A new kind of picture is one more maker of a figure. */
@NullMarked
package dev.eigsh.plot.internal.figure;

import org.jspecify.annotations.NullMarked;
