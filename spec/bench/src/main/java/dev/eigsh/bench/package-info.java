/** Times eigsh beside its peers, checks every answer, and prints ratios. */
@NullMarked
package dev.eigsh.bench;

import org.jspecify.annotations.NullMarked;
