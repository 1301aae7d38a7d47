package dev.eigsh.internal.problem.sparse;

import dev.eigsh.EigMethod;
import dev.eigsh.EigOptions;
import dev.eigsh.Sort;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Norms;
import dev.eigsh.internal.array.Precision;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.factor.Cholesky;
import dev.eigsh.internal.factor.HouseholderQr;
import dev.eigsh.internal.factor.Triangular;
import dev.eigsh.internal.krylov.Arnoldi;
import dev.eigsh.internal.krylov.Basis;
import dev.eigsh.internal.krylov.Lanczos;
import dev.eigsh.internal.krylov.Recurrence;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Wanted;
import dev.eigsh.internal.problem.eigen.EigenProblem;
import dev.eigsh.internal.problem.eigen.Presentation;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.eigen.SymmetricEigen;
import dev.eigsh.internal.problem.schur.SchurFactors;
import dev.eigsh.internal.problem.schur.SchurProblem;
import dev.eigsh.internal.runtime.Context;
import dev.eigsh.internal.schur.QuasiTriangular;
import dev.eigsh.internal.sparse.LinearMap;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.vectors.SchurVectors;

/** The small dense problems of an iteration, and the eigenpairs that an invariant subspace holds. */
final class Projections {

    private static final EigOptions UNGRADED = EigOptions.defaults().method(EigMethod.QR);

    private Projections() {}

    static Recurrence recurrence(Context context, Basis basis, LinearMap operator, Structure structure) {
        Context small = context.aside();
        if (!structure.hasInnerProduct()) {
            return new Arnoldi(context, basis, operator, h -> schur(small, h));
        }
        return new Lanczos(context, basis, operator, h -> {
            EigOptions options = h.rows < 80 ? UNGRADED : UNGRADED.method(EigMethod.DIVIDE);
            Spectrum found = SymmetricEigen.solve(small, Operand.of("eigs", h), options, Wanted.RIGHT_VECTORS);
            return new Factors(found.requireVectors(), found.values().real());
        });
    }

    private static Factors schur(Context context, Block h) {
        SchurFactors form = SchurProblem.of(Operand.of("eigs", h)).solveWithin(context);
        return new Factors(form.q(), form.t());
    }

    /** The pairs in the span of Q, by Rayleigh and Ritz. */
    static Pairs pairs(Context context, Maps maps, Block q, Structure structure) {
        if (q.cols == 0) {
            return new Pairs(Block.zeros(0, 1), q);
        }
        Block image = maps.times(q);
        Block weighted = maps.massTimes(q);
        Block gram = structure.isHermitian() ? context.products.adjointTimes(q, weighted) : null;
        if (gram == null || Cholesky.factor(context, gram) < q.cols) {
            return general(context, maps, q, image, weighted);
        }
        Block h = Symmetry.symmetrize(context.products.adjointTimes(q, image)).copy(gram.field());
        Cholesky.transform(context, gram, h);
        Spectrum found = EigenProblem.of(Operand.of("eigs", Symmetry.symmetrize(h)), Wanted.RIGHT_VECTORS)
                .solveWithin(context);
        Block y = found.requireVectors().copy(gram.field());
        Triangular.solveLowerAdjoint(context, gram, Triangular.Diagonal.STORED, y);
        return new Pairs(found.values(), context.products.times(q, y));
    }

    /** From the H that fits A Q = M Q H best. */
    private static Pairs general(Context context, Maps maps, Block q, Block image, Block weighted) {
        Factors qr = maps.m() == null ? null : HouseholderQr.explicit(context, weighted.copy(), q.cols);
        Block h = context.products.adjointTimes(qr == null ? q : qr.q(), image);
        if (qr != null) {
            Triangular.solveUpper(context, qr.form(), h);
        }
        context.products.add(image, -1, weighted, h);
        double noise = Math.min(4 * Norms.frobenius(image), 256 * Precision.EPS * maps.norm())
                + 16 * Precision.EPS * Norms.frobenius(h);
        Factors form = schur(context, h);
        Block t = form.form();
        for (int j = 0; j + 1 < t.rows; j++) {
            // Two copies of a real value, which noise has made a complex pair.
            if (Math.max(t.size(j + 1, j), t.size(j, j + 1)) <= noise) {
                t.set(j + 1, j, 0);
            }
        }
        Block values = QuasiTriangular.eigenvalues(t);
        int exponent = Entrywise.scaleToUnit(t);
        Block y = SchurVectors.of(context, t, form.q(), Math.scalb(noise, -exponent))
                .vectors();
        Spectrum packed = new Spectrum(values, context.products.times(q, y), "");
        Spectrum found = Presentation.of(context, packed, Sort.NONE);
        return new Pairs(found.values(), found.requireVectors());
    }
}
