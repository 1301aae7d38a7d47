/** What a sparse factorization decides before it does any arithmetic: the order of its pivots, and their scaling. */
@NullMarked
package dev.eigsh.internal.ordering;

import org.jspecify.annotations.NullMarked;
