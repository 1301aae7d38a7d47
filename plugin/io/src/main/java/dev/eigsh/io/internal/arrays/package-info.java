/** What the files of NumPy, MATLAB and Octave share: typed numbers, named variables and sparse storage. */
@NullMarked
package dev.eigsh.io.internal.arrays;

import org.jspecify.annotations.NullMarked;
