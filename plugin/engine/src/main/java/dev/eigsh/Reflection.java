package dev.eigsh;

import dev.eigsh.internal.array.Shapes;
import dev.eigsh.internal.orthogonal.Householder;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.storage.Block;
import java.util.Map;

/** Householder's reflection I - β v vᵀ, with v₀ = 1, that takes a real vector x to +‖x‖ e₁. */
public final class Reflection implements Decomposition {
    static final String TITLE = "Householder reflection: I - beta * v * v.T";

    private final Block x;
    private final Block direction;
    private final double factor;

    private Reflection(Block x) {
        this.x = x;
        this.direction = x.copy();
        this.factor = Householder.makePositive(direction);
    }

    /** The reflection for this vector. */
    public static Reflection of(Matrix x) {
        Block column = Shapes.asColumn("householder", x.frozen());
        Shapes.requireReal(
                "householder", column, "no reflection with a real beta takes it to a real vector, so use qr()");
        Operand.of("householder", column);
        if (column.rows == 0) {
            throw new ShapeException("householder needs a vector with at least one entry, but this one is empty.");
        }
        return new Reflection(column);
    }

    /** The vector v. */
    public Matrix v() {
        return Matrix.sharing(direction);
    }

    /** The factor β: 2 / vᵀv, or 0 if x is in place already. */
    public double beta() {
        return factor;
    }

    @Override
    public double residual() {
        Matrix unit = Matrix.sharing(x).div(Math.max(Matrix.sharing(x).norm(), Double.MIN_NORMAL));
        Matrix image = unit.minus(v().times(factor * v().dot(unit).re()));
        image.set(0, 0, image.get(0) - unit.norm());
        return image.norm();
    }

    @Override
    public Map<String, Object> parts() {
        return Result.named(Map.entry("v", v()), Map.entry("beta", factor));
    }

    /** The text that {@link Display#defaults()} gives. */
    @Override
    public String toString() {
        return Display.defaults().format(this);
    }
}
