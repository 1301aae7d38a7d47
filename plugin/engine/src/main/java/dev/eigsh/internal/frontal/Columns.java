package dev.eigsh.internal.frontal;

import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.storage.Block;

/** Adjacent columns of a unit lower triangular factor, in a form that suits their size. */
interface Columns {

    /** Their share of x = L⁻¹ x, for a column x that starts at offset 0. */
    void forward(Context context, Block x);

    /** Their share of x = L⁻ᴴ x. */
    void backward(Context context, Block x);
}
