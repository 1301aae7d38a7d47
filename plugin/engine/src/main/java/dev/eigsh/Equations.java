package dev.eigsh;

import dev.eigsh.internal.access.Access;
import dev.eigsh.internal.problem.equation.Polynomial;
import dev.eigsh.internal.problem.equation.SylvesterEquation;

/**
 * Equations that are solved through a Schur form.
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
     * The roots of the polynomial with these coefficients, highest power first, in the order of
     * {@link Matrix#eig() Matrix.eig}.
     * Leading zeros are ignored, and a constant has no roots.
     */
    public static Matrix roots(Matrix coefficients) {
        return ACCESS.matrix(Polynomial.roots(ACCESS.block(coefficients)).run());
    }
}
