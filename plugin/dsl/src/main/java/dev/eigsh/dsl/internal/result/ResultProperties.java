package dev.eigsh.dsl.internal.result;

import dev.eigsh.ConvergenceException;
import dev.eigsh.Decomposition;
import dev.eigsh.EigshException;
import dev.eigsh.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every result has, read from its {@link Decomposition#parts()}. The factors are here and not with the result that
 * has them, because {@link Decomposition} is all that a type checker knows of what {@code qr(...)} returns.
 */
public final class ResultProperties {
    private ResultProperties() {}

    /** Groovy destructures with this. */
    public static Object getAt(Decomposition self, int index) {
        List<Object> parts = List.copyOf(self.parts().values());
        if (index < 0 || index >= parts.size()) {
            throw noSuchPart(self, index);
        }
        return parts.get(index);
    }

    public static double getResidual(Decomposition self) {
        return self.residual();
    }

    public static Matrix getB(Decomposition self) {
        return factor(self, "B");
    }

    public static Matrix getH(Decomposition self) {
        return factor(self, "H");
    }

    public static Matrix getL(Decomposition self) {
        return factor(self, "L");
    }

    public static Matrix getP(Decomposition self) {
        return factor(self, "P");
    }

    public static Matrix getQ(Decomposition self) {
        return factor(self, "Q");
    }

    public static Matrix getR(Decomposition self) {
        return factor(self, "R");
    }

    public static Matrix getS(Decomposition self) {
        return factor(self, "S");
    }

    public static Matrix getT(Decomposition self) {
        return factor(self, "T");
    }

    public static Matrix getU(Decomposition self) {
        return factor(self, "U");
    }

    public static Matrix getZ(Decomposition self) {
        return factor(self, "Z");
    }

    public static @Nullable Decomposition getPartial(ConvergenceException self) {
        return self.partial();
    }

    private static Matrix factor(Decomposition result, String name) {
        if (result.parts().get(name) instanceof Matrix factor) {
            return factor;
        }
        throw noSuchPart(result, name);
    }

    private static EigshException noSuchPart(Decomposition result, Object part) {
        return new EigshException(result.getClass().getSimpleName() + " has no part " + part + "; its parts are ("
                + String.join(", ", result.parts().keySet()) + ").");
    }
}
