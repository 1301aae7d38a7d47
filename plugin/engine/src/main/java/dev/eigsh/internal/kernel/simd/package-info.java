/** The inner loops on the Vector API. Nothing here may be loaded unless that module is present. */
@NullMarked
package dev.eigsh.internal.kernel.simd;

import org.jspecify.annotations.NullMarked;
