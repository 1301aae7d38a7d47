/** NumPy's .npy and .npz files. */
@NullMarked
package dev.eigsh.io.internal.numpy;

import org.jspecify.annotations.NullMarked;
