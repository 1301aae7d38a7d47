package dev.eigsh.dsl.internal.extension;

import dev.eigsh.ConvergenceException;
import dev.eigsh.Decomposition;
import dev.eigsh.Eigen;
import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.EigshException;
import dev.eigsh.Iteration;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.PlaneRotation;
import dev.eigsh.QrIteration;
import dev.eigsh.Reflection;
import dev.eigsh.Schur;
import dev.eigsh.Step;
import dev.eigsh.dsl.internal.Scalars;
import groovy.lang.IntRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of results and steps as properties. The factors are on {@link Decomposition}, because that is all that a
 * type checker knows of what {@code qr(...)} returns.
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

    public static Matrix getVectors(Eigen self) {
        return self.vectors();
    }

    public static Matrix getValues(Eigen self) {
        return self.values();
    }

    public static Matrix getValues(Schur self) {
        return self.values();
    }

    public static Matrix getValues(QrIteration self) {
        return self.values();
    }

    public static Matrix getValues(LrIteration self) {
        return self.values();
    }

    public static Matrix getS(LrIteration self) {
        return self.s();
    }

    public static Matrix getVectors(EigenIteration self) {
        return self.vectors();
    }

    public static Matrix getValues(EigenIteration self) {
        return self.values();
    }

    public static Matrix getQ(EigenIteration self) {
        return self.q();
    }

    public static Matrix getT(EigenIteration self) {
        return self.t();
    }

    public static Matrix getVector(Eigenpair self) {
        return self.vector();
    }

    public static Object getValue(Eigenpair self) {
        return Scalars.narrow(self.value(), self.value().im() != 0);
    }

    public static Matrix getV(Reflection self) {
        return self.v();
    }

    public static double getBeta(Reflection self) {
        return self.beta();
    }

    public static double getC(PlaneRotation self) {
        return self.c();
    }

    public static double getS(PlaneRotation self) {
        return self.s();
    }

    public static double getR(PlaneRotation self) {
        return self.r();
    }

    public static Matrix getLeft(Eigen self) {
        return self.left();
    }

    public static Matrix getAlpha(Eigen self) {
        return self.alpha();
    }

    public static Matrix getBeta(Eigen self) {
        return self.beta();
    }

    public static Matrix getConditionNumbers(Eigen self) {
        return self.conditionNumbers();
    }

    public static Matrix getErrorBounds(Eigen self) {
        return self.errorBounds();
    }

    public static Matrix getZ(Decomposition self) {
        return factor(self, "Z");
    }

    public static String getMethod(Eigen self) {
        return self.method();
    }

    public static String getMethod(Iteration self) {
        return self.method();
    }

    public static int getIterations(Iteration self) {
        return self.iterations();
    }

    public static boolean getConverged(Iteration self) {
        return self.converged();
    }

    public static List<Step> getHistory(Iteration self) {
        return self.history();
    }

    public static @Nullable Decomposition getPartial(ConvergenceException self) {
        return self.partial();
    }

    public static int getNumber(Step self) {
        return self.number();
    }

    public static List<Object> getShifts(Step self) {
        return self.shifts().stream().map(z -> Scalars.narrow(z, z.im() != 0)).toList();
    }

    public static IntRange getActive(Step self) {
        return new IntRange(true, self.firstActive(), self.lastActive());
    }

    public static double getSubdiagonal(Step self) {
        return self.subdiagonal();
    }

    public static int getDeflated(Step self) {
        return self.deflated();
    }

    public static @Nullable Matrix getT(Step self) {
        return self.t().orElse(null);
    }

    public static @Nullable Matrix getQ(Step self) {
        return self.q().orElse(null);
    }

    public static @Nullable Matrix getR(Step self) {
        return self.r().orElse(null);
    }

    public static List<Matrix> getBulges(Step self) {
        return self.bulges();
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
