package dev.eigsh;

import dev.eigsh.internal.orthogonal.RealRotation;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.storage.Block;
import java.util.Map;

/** Givens's rotation [[c, s], [-s, c]] that takes (a, b) to (r, 0), with r ≥ 0. */
public final class PlaneRotation implements Decomposition {
    static final String TITLE = "Givens rotation: [[c, s], [-s, c]] takes (a, b) to (r, 0)";

    private final double a;
    private final double b;
    private final RealRotation rotation;

    private PlaneRotation(double a, double b) {
        this.a = a;
        this.b = b;
        this.rotation = RealRotation.zeroing(a, b);
    }

    /** The rotation for this pair. */
    public static PlaneRotation of(double a, double b) {
        Operand.of("givens", Block.column(new double[] {a, b}));
        PlaneRotation result = new PlaneRotation(a, b);
        Output.inRange("givens", Block.column(new double[] {result.r()}));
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
        return Result.named(Map.entry("c", c()), Map.entry("s", s()), Map.entry("r", r()));
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
