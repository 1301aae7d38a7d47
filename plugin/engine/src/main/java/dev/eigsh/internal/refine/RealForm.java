package dev.eigsh.internal.refine;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the refined pairs of a real matrix what complex arithmetic keeps only up to rounding: real vectors and exact conjugates. */
final class RealForm {

    private RealForm() {}

    static void restore(Refinement found, Refinement.Pairs given) {
        if (!found.vectors.isComplex()) {
            return;
        }
        Block values = found.values;
        BitSet paired = new BitSet();
        Map<Double, List<Block>> eigenspaces = new HashMap<>();
        for (int j = found.reached.nextSetBit(0); j >= 0; j = found.reached.nextSetBit(j + 1)) {
            Block vector = found.vectors.col(j);
            if (values.getIm(j, 0) == 0) {
                makeReal(vector, eigenspaces.computeIfAbsent(values.get(j, 0), value -> new ArrayList<>()));
            }
            Complex image = values.entry(j, 0).conj();
            for (int i = 0; i < values.rows && image.im() < 0 && !paired.get(j); i++) {
                if (Math.abs(values.get(i, 0) - image.re()) <= 2 * found.errors[j]
                        && values.getIm(i, 0) < 0
                        && found.reached.get(i)
                        && !paired.get(i)
                        && values.entry(i, 0).minus(image).abs() <= 2 * found.errors[j]) {
                    values.set(i, 0, image);
                    found.vectors.col(i).copyFrom(vector);
                    found.vectors.col(i).conjugate();
                    paired.set(i);
                    paired.set(j);
                }
            }
        }
        for (int j : found.reached.stream()
                .filter(k -> values.getIm(k, 0) != 0 && !paired.get(k))
                .toArray()) {
            found.reached.clear(j);
            found.errors[j] = Double.POSITIVE_INFINITY;
            values.set(j, 0, given.values().entry(j, 0));
            found.vectors.col(j).copyFrom(given.vectors().col(j).copy(Field.COMPLEX));
        }
        found.vectors = found.vectors.realIfPossible();
    }

    /** Both parts are eigenvectors. For a repeated value, it takes the one that adds more to those that are known. */
    private static void makeReal(Block vector, List<Block> known) {
        Block rest = vector.copy();
        known.forEach(unit -> Entrywise.add(rest, Entrywise.dot(unit, rest).negate(), unit));
        boolean real = Norms.frobenius(rest.real()) >= Norms.frobenius(rest.imag());
        known.add(
                Refinement.normalized((real ? rest.real() : rest.imag()).copy()).copy(Field.COMPLEX));
        vector.copyFrom(Refinement.normalized((real ? vector.real() : vector.imag()).copy())
                .copy(Field.COMPLEX));
    }
}
