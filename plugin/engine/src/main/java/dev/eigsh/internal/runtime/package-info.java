/** What one computation runs on: its context, threads, products, tuning values and budget of sweeps. */
@NullMarked
package dev.eigsh.internal.runtime;

import org.jspecify.annotations.NullMarked;
