/** Newton steps on computed eigenpairs, with residuals far beyond double precision. */
@NullMarked
package dev.eigsh.internal.refine;

import org.jspecify.annotations.NullMarked;
