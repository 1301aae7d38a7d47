package dev.eigsh.internal.orthogonal;

import dev.eigsh.Complex;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Precision;

/**
 * The rotation by at most 45 degrees that makes a Hermitian 2×2 block diagonal.
 *
 * @param gain what the first diagonal entry gains, and the second loses
 */
public record JacobiRotation(UnitaryRotation rotation, double gain) {
    /** For the block with this diagonal and this entry below it, in rows and columns p and q. */
    public static JacobiRotation of(double first, double second, Complex below, int p, int q) {
        double size = below.im() == 0 ? Math.abs(below.re()) : below.abs();
        double half = (first - second) / 2;
        double tangent = size / (half + Math.copySign(Precision.hypot(half, size), half == 0 ? -1 : half));
        double secant = Math.sqrt(1 + tangent * tangent);
        double sine = tangent / secant;
        // 1 - s² / (1 + c) rounds without bias for small angles, where 1 / secant always rounds the same way.
        double cosine = 1 - sine * tangent / (1 + secant);
        return new JacobiRotation(
                new UnitaryRotation(Complex.of(cosine), Entrywise.phase(below).times(sine), p, q), tangent * size);
    }
}
