package dev.eigsh.internal.driver;

import dev.eigsh.Complex;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Budget;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Norms;
import dev.eigsh.internal.pencil.Equivalence;
import dev.eigsh.internal.pencil.PencilVectors;
import dev.eigsh.internal.pencil.QzIteration;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.vectors.Flip;

/** The eigenpairs of any pencil of norm about 1. Those of a real one are packed as {@link Spectrum} describes. */
final class QzEigen {
    /** The rounding errors in the alpha and beta of a singular pencil are larger than those of an infinite value. */
    private static final double SINGULAR_SLACK = 32;

    private QzEigen() {}

    static Spectrum solve(Context context, Block a, Block b, boolean wantVectors, boolean wantLeft, int maxIterations) {
        int n = a.rows;
        Equivalence form = Equivalence.reduce(context, a, b.copy(), wantLeft, wantVectors);
        boolean converged = QzIteration.run(form, Budget.of(maxIterations, n));
        // Splitting the 2×2 blocks in complex arithmetic lets one back substitution serve every case.
        Equivalence triangular = a.isComplex() || !converged || form.s.isZeroBelow(0) ? form : form.toComplex();
        if (triangular != form) {
            converged = QzIteration.run(triangular, Budget.of(Budget.DEFAULT, n));
        }
        Block vectors = Block.zeros(n, 0);
        Block left = Details.ABSENT;
        if (wantVectors && converged) {
            vectors = PencilVectors.of(context, triangular.s, triangular.t, triangular.z);
        }
        if (wantLeft && converged) {
            Block flipped = PencilVectors.of(
                    context, Flip.form(triangular.s), Flip.form(triangular.t), Flip.basis(triangular.q));
            left = Flip.columns(flipped);
        }
        Block ratios = Block.zeros(n, 2, true);
        ratios.col(0).copyFrom(triangular.s.diagonal().transposed());
        ratios.col(1).copyFrom(triangular.t.diagonal().transposed());
        Block values = values(ratios, Norms.frobenius(a), Norms.frobenius(b));
        if (triangular != form) {
            turnRealPartsUp(vectors, left);
            restoreRealStructure(form.s, values, ratios, vectors, left);
            vectors = vectors.real();
            left = left.real();
        }
        return new Spectrum(values, vectors, "qz", converged, new Details(left, Details.ABSENT, ratios, false));
    }

    private static Block values(Block ratios, double normOfA, double normOfB) {
        double level = PencilDriver.negligible(ratios.rows);
        Block values = Block.zeros(ratios.rows, 1, true);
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
    private static void turnRealPartsUp(Block... vectorSets) {
        for (Block vectors : vectorSets) {
            for (int j = 0; j < vectors.cols; j++) {
                Normalization.toUnitLength(vectors.col(j));
            }
        }
    }

    /** Makes each pair exact conjugates, the positive imaginary part first, with one vector in two real columns. */
    private static void restoreRealStructure(Block realForm, Block values, Block ratios, Block... vectorSets) {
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
                if (vectors.cols > 0) {
                    Block vector = vectors.col(chosen).copy();
                    boolean pair = values.getIm(k, 0) != 0;
                    Entrywise.scale(vector.imag(), mirrored ? -1 : 1);
                    vectors.col(k).copyFrom(vector.real());
                    vectors.col(k + 1).copyFrom(pair ? vector.imag() : vector.real());
                }
            }
        }
    }
}
