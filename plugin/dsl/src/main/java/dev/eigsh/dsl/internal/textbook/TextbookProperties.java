package dev.eigsh.dsl.internal.textbook;

import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.Iteration;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.PlaneRotation;
import dev.eigsh.QrIteration;
import dev.eigsh.Reflection;
import dev.eigsh.Step;
import dev.eigsh.dsl.internal.value.Scalars;
import groovy.lang.IntRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of iterations, of their steps, and of single reflections and rotations, as properties. */
public final class TextbookProperties {
    private TextbookProperties() {}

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
        return Scalars.realIfPossible(self.value());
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

    public static int getNumber(Step self) {
        return self.number();
    }

    public static List<Object> getShifts(Step self) {
        return self.shifts().stream().map(Scalars::realIfPossible).toList();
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
}
