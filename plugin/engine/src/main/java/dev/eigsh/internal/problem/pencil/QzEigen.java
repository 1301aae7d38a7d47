package dev.eigsh.internal.problem.pencil;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.pencil.PencilVectors;
import dev.eigsh.internal.pencil.QzIteration;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.Details;
import dev.eigsh.internal.problem.eigen.PackedVectors;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.runtime.Budget;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.vectors.Flip;
import dev.eigsh.internal.vectors.Normalization;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The eigenpairs of any pencil of norm about 1. Those of a real one are packed as {@link PackedVectors} describes. */
final class QzEigen {
    /** The rounding errors in the alpha and beta of a singular pencil are larger than those of an infinite value. */
    private static final double SINGULAR_SLACK = 32;

    private QzEigen() {}

    /** Makes T triangular and S Hessenberg. A and B are both real or both complex, and B is overwritten. */
    static Equivalence reduce(Context context, Block a, Block b, Wanted wanted) {
        Factors qr = HouseholderQr.explicit(context, b, a.rows);
        Block s = context.products.adjointTimes(qr.q(), a);
        Block z = wanted.right() ? Block.identity(a.rows, a.rows, a.field()) : null;
        Equivalence form = new Equivalence(context, s, qr.form(), wanted.left() ? qr.q() : null, z);
        form.reduceToHessenberg();
        return form;
    }

    static Spectrum solve(Context context, Block a, Block b, Wanted wanted, int maxIterations) {
        int n = a.rows;
        Equivalence form = reduce(context, a, b.copy(), wanted);
        boolean converged = QzIteration.run(form, Budget.of(maxIterations, n));
        // Splitting the 2×2 blocks in complex arithmetic lets one back substitution serve every case.
        Equivalence triangular = a.isComplex() || !converged || form.s.isZeroBelow(0) ? form : form.toComplex();
        if (triangular != form) {
            converged = QzIteration.run(triangular, Budget.of(Budget.DEFAULT, n));
        }
        Block vectors = null;
        Block left = null;
        if (triangular.z != null && converged) {
            vectors = PencilVectors.of(context, triangular.s, triangular.t, triangular.z);
        }
        if (triangular.q != null && converged) {
            left = Flip.columns(PencilVectors.of(
                    context, Flip.form(triangular.s), Flip.form(triangular.t), Flip.basis(triangular.q)));
        }
        Block ratios = Block.zeros(n, 2, Field.COMPLEX);
        ratios.col(0).copyFrom(triangular.s.diagonal().transposed());
        ratios.col(1).copyFrom(triangular.t.diagonal().transposed());
        Block values = values(ratios, Norms.frobenius(a), Norms.frobenius(b));
        if (triangular != form) {
            List<Block> vectorSets =
                    Stream.of(vectors, left).filter(Objects::nonNull).toList();
            turnRealPartsUp(vectorSets);
            restoreRealStructure(form.s, values, ratios, vectorSets);
            vectors = vectors == null ? null : vectors.real();
            left = left == null ? null : left.real();
        }
        return new Spectrum(values, vectors, "qz", converged, Details.ofPencil(left, ratios));
    }

    private static Block values(Block ratios, double normOfA, double normOfB) {
        double level = PencilProblem.negligible(ratios.rows);
        Block values = Block.zeros(ratios.rows, 1, Field.COMPLEX);
        for (int k = 0; k < ratios.rows; k++) {
            double beta = ratios.get(k, 1);
            if (beta <= SINGULAR_SLACK * level * normOfB && ratios.abs(k, 0) <= SINGULAR_SLACK * level * normOfA) {
                values.set(k, 0, Double.NaN);
                ratios.row(k).clear();
            } else if (beta <= level * normOfB) {
                values.set(k, 0, Double.POSITIVE_INFINITY);
            } else {
                values.set(k, 0, ratios.entry(k, 0).div(beta));
            }
        }
        return values;
    }

    /** A real value keeps the real part of its vector, which in an arbitrary phase could be mere rounding error. */
    private static void turnRealPartsUp(List<Block> vectorSets) {
        for (Block vectors : vectorSets) {
            for (int j = 0; j < vectors.cols; j++) {
                Normalization.toUnitLength(vectors.col(j));
            }
        }
    }

    /** Makes each pair exact conjugates, the positive imaginary part first, with one vector in two real columns. */
    private static void restoreRealStructure(Block realForm, Block values, Block ratios, List<Block> vectorSets) {
        for (int k = 0; k < values.rows; k += QuasiTriangular.sizeStartingAt(realForm, k)) {
            if (!QuasiTriangular.startsPair(realForm, k)) {
                continue;
            }
            // Either member stands for the pair, unless only its partner is finite.
            int chosen = Double.isFinite(values.get(k, 0)) || !Double.isFinite(values.get(k + 1, 0)) ? k : k + 1;
            boolean mirrored = ratios.getIm(chosen, 0) < 0;
            for (Block column : new Block[] {values, ratios.col(0), ratios.col(1)}) {
                Complex upper = mirrored ? column.entry(chosen, 0).conj() : column.entry(chosen, 0);
                column.set(k, 0, upper);
                column.set(k + 1, 0, upper.conj());
            }
            for (Block vectors : vectorSets) {
                Block vector = vectors.col(chosen).copy();
                boolean pair = values.getIm(k, 0) != 0;
                Entrywise.scale(vector.imag(), mirrored ? -1 : 1);
                vectors.col(k).copyFrom(vector.real());
                vectors.col(k + 1).copyFrom(pair ? vector.imag() : vector.real());
            }
        }
    }
}
