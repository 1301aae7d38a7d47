package dev.eigsh.internal.krylov;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Arithmetic;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The recurrence of a Hermitian operator, with thick restarts (Wu and Simon, SIMAX 22(2), 2000). Its H is real. */
public final class Lanczos extends Recurrence {

    private final Function<Block, Factors> diagonalize;

    /** The function gives the vectors and the values of a small symmetric matrix. */
    public Lanczos(Context context, Basis basis, LinearMap operator, Function<Block, Factors> diagonalize) {
        super(context, basis, operator, Field.REAL);
        this.diagonalize = diagonalize;
    }

    @Override
    boolean isHermitian() {
        return true;
    }

    @Override
    void expand() {
        operator.apply(basis.active(size), basis.active(size + 1));
        Block column = basis.orthonormalize(size + 1, size == kept ? size + 1 : 2);
        for (int i = 0; i < size; i++) {
            h.set(i, size, h.get(size, i));
        }
        h.sub(size, size, 2, 1).copyFrom(column.real().rows(size, size + 2));
    }

    @Override
    Ritz ritz(ToDoubleFunction<Complex> score) {
        Factors pairs = diagonalize.apply(h.square(0, size));
        int[] order = Ritz.bestFirst(pairs.form(), score);
        Block values = pairs.form().selectRows(order);
        Block y = pairs.q().selectCols(order);
        return new Ritz(values, y, Arithmetic.diagonalMatrix(values), residuals(y));
    }
}
