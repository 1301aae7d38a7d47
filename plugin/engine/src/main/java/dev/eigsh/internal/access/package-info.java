/** The one bridge between the public types and what lies behind them. */
@NullMarked
package dev.eigsh.internal.access;

import org.jspecify.annotations.NullMarked;
