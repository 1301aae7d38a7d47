/** Tables of cells, from delimited text or a workbook, with their titles, headers and labels. Not public API. */
@NullMarked
package dev.eigsh.io.internal.table;

import org.jspecify.annotations.NullMarked;
