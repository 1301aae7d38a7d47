/** The family of eigenvalues and eigenvectors. */
@NullMarked
package dev.eigsh.dsl.internal.eigen;

import org.jspecify.annotations.NullMarked;
