package dev.eigsh;

import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.access.Pairing;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.problem.eigen.Spectrum;
import dev.eigsh.internal.problem.equation.Polynomial;
import dev.eigsh.internal.problem.equation.SylvesterEquation;
import dev.eigsh.internal.problem.pencil.PolynomialProblem;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Labels;
import java.util.Arrays;
import java.util.List;

/**
 * Matrix equations and polynomials, which are solved through a Schur form.
 *
 * <pre>{@code Matrix gramian = Equations.lyapunov(a, b.times(b.adjoint()).negate());}</pre>
 */
public final class Equations {
    private static final Access ACCESS = Access.get();

    private Equations() {}

    /**
     * X with A X + X B = C, by Bartels and Stewart's method.
     *
     * @throws SingularMatrixException if, to working precision, A and -B share an eigenvalue
     */
    public static Matrix sylvester(Matrix a, Matrix b, Matrix c) {
        return ACCESS.matrix(SylvesterEquation.sylvester(ACCESS.block(a), ACCESS.block(b), ACCESS.block(c))
                .run());
    }

    /**
     * X with A X + X Aᴴ = C. It is Hermitian if C is.
     *
     * @throws SingularMatrixException if, to working precision, A and -Aᴴ share an eigenvalue
     */
    public static Matrix lyapunov(Matrix a, Matrix c) {
        return ACCESS.matrix(
                SylvesterEquation.lyapunov(ACCESS.block(a), ACCESS.block(c)).run());
    }

    /**
     * The eigenpairs of A₀ + λ A₁ + λ² A₂ + ..., with the lowest power first. For degree d and order n there are d n of
     * them, in ascending order, and each has a small backward error. A singular last coefficient gives infinite values.
     */
    public static Eigen polyeig(Matrix... coefficients) {
        List<Block> blocks = Arrays.stream(coefficients).map(ACCESS::block).toList();
        Problem<Spectrum> problem = PolynomialProblem.polyeig(blocks);
        Arrays.stream(coefficients)
                .forEach(other -> Pairing.ofEntries("polyeig", coefficients[0].labels(), other.labels()));
        Labels labels = coefficients[0].labels().ofEigenvectors();
        return problem.run(spectrum -> new Eigen(blocks.get(0), blocks.subList(1, blocks.size()), spectrum, labels));
    }

    /**
     * The roots of the polynomial with these coefficients, highest power first, in the order of
     * {@link Matrix#eig() Matrix.eig}.
     * Leading zeros are ignored, and a constant has no roots.
     */
    public static Matrix roots(Matrix coefficients) {
        return ACCESS.matrix(Polynomial.roots(ACCESS.block(coefficients)).run());
    }

    /** The {@link #roots} of the coefficients as they are stored, to their last digits. It warns if it cannot reach them. */
    public static Matrix refinedRoots(Matrix coefficients) {
        return ACCESS.matrix(Polynomial.refinedRoots(ACCESS.block(coefficients)).run());
    }
}
