package dev.eigsh.internal.problem.sparse;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.Compressed;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.sparse.SparseArithmetic;
import dev.eigsh.internal.sparse.SparseProducts;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Field;
import org.jspecify.annotations.Nullable;

/**
 * A pencil as its two products.
 *
 * @param m null for the identity
 * @param norm of A: its largest row sum, or for an operator what its products have shown
 */
record Maps(LinearMap a, @Nullable LinearMap m, Field field, double norm, double massNorm) {

    static Maps of(Context context, Compressed a, @Nullable Compressed m) {
        return new Maps(
                product(context, a),
                m == null ? null : product(context, m),
                m == null ? a.field() : Field.of(a.values, m.values),
                SparseArithmetic.infinityNorm(a),
                m == null ? 1 : SparseArithmetic.infinityNorm(m));
    }

    static LinearMap product(Context context, Compressed a) {
        return (x, y) -> SparseProducts.multiply(context, a, x, y);
    }

    Block times(Block x) {
        return images(a, x);
    }

    /** M X, which is X itself for the identity. */
    Block massTimes(Block x) {
        return m == null ? x : images(m, x);
    }

    private Block images(LinearMap map, Block x) {
        Block y = Block.zeros(x.rows, x.cols, x.isComplex() ? Field.COMPLEX : field);
        for (int j = 0; j < x.cols; j++) {
            map.apply(x.col(j), y.col(j));
        }
        return y;
    }

    /** ‖A x - λ M x‖ / ‖x‖. */
    double residual(Complex value, Block x) {
        return Norms.frobenius(remainder(value, x)) / Norms.frobenius(x);
    }

    /** A x - λ M x. */
    Block remainder(Complex value, Block x) {
        Block r = times(x);
        r = r.isComplex() || value.im() == 0 ? r : r.copy(Field.COMPLEX);
        Entrywise.add(r, value.negate(), massTimes(x));
        return r;
    }

    /** The residual over ‖A‖ + |λ| ‖M‖: by that much, relatively, A and M have to change for the pair to be exact. */
    double backwardError(Complex value, Block x) {
        boolean finite = Double.isFinite(value.abs());
        double residual = finite ? residual(value, x) : Norms.frobenius(massTimes(x)) / Norms.frobenius(x);
        return residual == 0 ? 0 : residual / (finite ? norm + value.abs() * massNorm : massNorm);
    }
}
