/** An example of the engine inside Apache Spark. */
@NullMarked
package dev.eigsh.example;

import org.jspecify.annotations.NullMarked;
