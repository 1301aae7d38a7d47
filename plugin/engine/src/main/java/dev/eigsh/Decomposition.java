package dev.eigsh;

import java.util.Map;

/** An immutable result with named parts. Only eigsh implements it. */
public interface Decomposition {
    /** The error in the result's identity, relative to ‖A‖, in the Frobenius norm. It is computed on each call. */
    double residual();

    /** The main parts by name, each a {@link Matrix} or a number, in the order in which they destructure. */
    Map<String, Object> parts();
}
