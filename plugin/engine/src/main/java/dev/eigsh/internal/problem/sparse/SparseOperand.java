package dev.eigsh.internal.problem.sparse;

import dev.eigsh.NonFiniteException;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.storage.Block;

/** A sparse input that is known to be finite, divided by 2 to the power {@code exponent} so that its entries are below 2. */
record SparseOperand(Compressed unit, int exponent) {

    static SparseOperand of(String operation, Compressed a) {
        double largest = Norms.largest(a.values);
        for (int k = 0; !Double.isFinite(largest); k++) {
            double part = Double.isFinite(a.values.re[k]) ? a.values.getIm(k, 0) : a.values.re[k];
            if (!Double.isFinite(part)) {
                throw new NonFiniteException(operation + " needs finite entries, but entry [" + a.rowIndices()[k] + ", "
                        + a.index[k] + "] is " + part + "; replace it with a number.");
            }
        }
        int exponent = Precision.exponent(largest);
        Block values = a.values.realIfPossible();
        return new SparseOperand(
                a.with(exponent == 0 ? values : Entrywise.timesPowerOfTwo(values, -exponent)), exponent);
    }
}
