package dev.eigsh;

import dev.eigsh.internal.driver.Checks;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Rotation;
import java.util.Map;

/** Givens's rotation [[c, s], [-s, c]] that takes (a, b) to (r, 0), with r ≥ 0. */
public final class PlaneRotation implements Decomposition {
    private final double a;
    private final double b;
    private final Rotation rotation;

    private PlaneRotation(double a, double b) {
        this.a = a;
        this.b = b;
        this.rotation = Rotation.zeroing(a, b);
    }

    /** The rotation for this pair. */
    public static PlaneRotation of(double a, double b) {
        Checks.finite("givens", Block.column(new double[] {a, b}));
        PlaneRotation result = new PlaneRotation(a, b);
        Checks.inRange("givens", Block.column(new double[] {result.r()}));
        return result;
    }

    /** The cosine. */
    public double c() {
        return rotation.c() + 0.0;
    }

    /** The sine. */
    public double s() {
        return rotation.s() + 0.0;
    }

    /** The length of (a, b). */
    public double r() {
        return rotation.r();
    }

    @Override
    public double residual() {
        return r() == 0 ? 0 : Math.hypot(c() * a + s() * b - r(), c() * b - s() * a) / r();
    }

    @Override
    public Map<String, Object> parts() {
        return Results.parts(Map.entry("c", c()), Map.entry("s", s()), Map.entry("r", r()));
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
