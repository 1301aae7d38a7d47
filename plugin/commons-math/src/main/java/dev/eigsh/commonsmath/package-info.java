/**
 * The engine for code written against Apache Commons Math 3.6.1. Start at {@link dev.eigsh.commonsmath.CommonsMath}.
 */
@NullMarked
package dev.eigsh.commonsmath;

import org.jspecify.annotations.NullMarked;
