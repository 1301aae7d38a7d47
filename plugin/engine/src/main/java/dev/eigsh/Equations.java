package dev.eigsh;

import dev.eigsh.internal.driver.EquationDriver;
import dev.eigsh.internal.driver.Polynomial;
import dev.eigsh.internal.kernel.Block;

/**
 * Equations that are solved through a Schur form.
 *
 * <pre>{@code Matrix gramian = Equations.lyapunov(a, b.times(b.adjoint()).negate());}</pre>
 */
public final class Equations {
    private Equations() {}

    /**
     * X with A X + X B = C, by Bartels and Stewart's method.
     *
     * @throws SingularMatrixException if, to working precision, A and -B share an eigenvalue
     */
    public static Matrix sylvester(Matrix a, Matrix b, Matrix c) {
        return Matrix.owning(Engine.compute(
                c.frozen(), context -> EquationDriver.sylvester(context, a.frozen(), b.frozen(), c.frozen())));
    }

    /**
     * X with A X + X Aᴴ = C. It is Hermitian if C is.
     *
     * @throws SingularMatrixException if, to working precision, A and -Aᴴ share an eigenvalue
     */
    public static Matrix lyapunov(Matrix a, Matrix c) {
        return Matrix.owning(
                Engine.compute(a.frozen(), context -> EquationDriver.lyapunov(context, a.frozen(), c.frozen())));
    }

    /**
     * The roots of the polynomial with these coefficients, highest power first, in the order of
     * {@link Matrix#eig() Matrix.eig}.
     * Leading zeros are ignored, and a constant has no roots.
     */
    public static Matrix roots(Matrix coefficients) {
        Block vector = coefficients.frozen();
        return Matrix.owning(Engine.compute(vector, context -> Polynomial.roots(context, vector)));
    }
}
