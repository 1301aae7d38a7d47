package dev.eigsh.dsl.internal.extension;

import dev.eigsh.ConvergenceException;
import dev.eigsh.Decomposition;
import dev.eigsh.Eigen;
import dev.eigsh.EigenIteration;
import dev.eigsh.Eigenpair;
import dev.eigsh.Iteration;
import dev.eigsh.LrIteration;
import dev.eigsh.Matrix;
import dev.eigsh.PlaneRotation;
import dev.eigsh.QrIteration;
import dev.eigsh.Reflection;
import dev.eigsh.Schur;
import dev.eigsh.Step;
import dev.eigsh.dsl.internal.eigen.EigenMethods;
import dev.eigsh.dsl.internal.schur.SchurMethods;
import dev.eigsh.dsl.internal.textbook.TextbookProperties;
import groovy.lang.IntRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frozen: see the package. */
public final class ResultProperties {
    private ResultProperties() {}

    public static Object getAt(Decomposition self, int index) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getAt(self, index);
    }

    public static double getResidual(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getResidual(self);
    }

    public static Matrix getB(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getB(self);
    }

    public static Matrix getH(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getH(self);
    }

    public static Matrix getL(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getL(self);
    }

    public static Matrix getP(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getP(self);
    }

    public static Matrix getQ(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getQ(self);
    }

    public static Matrix getR(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getR(self);
    }

    public static Matrix getS(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getS(self);
    }

    public static Matrix getT(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getT(self);
    }

    public static Matrix getU(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getU(self);
    }

    public static Matrix getVectors(Eigen self) {
        return EigenMethods.getVectors(self);
    }

    public static Matrix getValues(Eigen self) {
        return EigenMethods.getValues(self);
    }

    public static Matrix getValues(Schur self) {
        return SchurMethods.getValues(self);
    }

    public static Matrix getValues(QrIteration self) {
        return TextbookProperties.getValues(self);
    }

    public static Matrix getValues(LrIteration self) {
        return TextbookProperties.getValues(self);
    }

    public static Matrix getS(LrIteration self) {
        return TextbookProperties.getS(self);
    }

    public static Matrix getVectors(EigenIteration self) {
        return TextbookProperties.getVectors(self);
    }

    public static Matrix getValues(EigenIteration self) {
        return TextbookProperties.getValues(self);
    }

    public static Matrix getQ(EigenIteration self) {
        return TextbookProperties.getQ(self);
    }

    public static Matrix getT(EigenIteration self) {
        return TextbookProperties.getT(self);
    }

    public static Matrix getVector(Eigenpair self) {
        return TextbookProperties.getVector(self);
    }

    public static Object getValue(Eigenpair self) {
        return TextbookProperties.getValue(self);
    }

    public static Matrix getV(Reflection self) {
        return TextbookProperties.getV(self);
    }

    public static double getBeta(Reflection self) {
        return TextbookProperties.getBeta(self);
    }

    public static double getC(PlaneRotation self) {
        return TextbookProperties.getC(self);
    }

    public static double getS(PlaneRotation self) {
        return TextbookProperties.getS(self);
    }

    public static double getR(PlaneRotation self) {
        return TextbookProperties.getR(self);
    }

    public static Matrix getLeft(Eigen self) {
        return EigenMethods.getLeft(self);
    }

    public static Matrix getAlpha(Eigen self) {
        return EigenMethods.getAlpha(self);
    }

    public static Matrix getBeta(Eigen self) {
        return EigenMethods.getBeta(self);
    }

    public static Matrix getConditionNumbers(Eigen self) {
        return EigenMethods.getConditionNumbers(self);
    }

    public static Matrix getErrorBounds(Eigen self) {
        return EigenMethods.getErrorBounds(self);
    }

    public static Matrix getZ(Decomposition self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getZ(self);
    }

    public static String getMethod(Eigen self) {
        return EigenMethods.getMethod(self);
    }

    public static String getMethod(Iteration self) {
        return TextbookProperties.getMethod(self);
    }

    public static int getIterations(Iteration self) {
        return TextbookProperties.getIterations(self);
    }

    public static boolean getConverged(Iteration self) {
        return TextbookProperties.getConverged(self);
    }

    public static List<Step> getHistory(Iteration self) {
        return TextbookProperties.getHistory(self);
    }

    public static @Nullable Decomposition getPartial(ConvergenceException self) {
        return dev.eigsh.dsl.internal.result.ResultProperties.getPartial(self);
    }

    public static int getNumber(Step self) {
        return TextbookProperties.getNumber(self);
    }

    public static List<Object> getShifts(Step self) {
        return TextbookProperties.getShifts(self);
    }

    public static IntRange getActive(Step self) {
        return TextbookProperties.getActive(self);
    }

    public static double getSubdiagonal(Step self) {
        return TextbookProperties.getSubdiagonal(self);
    }

    public static int getDeflated(Step self) {
        return TextbookProperties.getDeflated(self);
    }

    public static @Nullable Matrix getT(Step self) {
        return TextbookProperties.getT(self);
    }

    public static @Nullable Matrix getQ(Step self) {
        return TextbookProperties.getQ(self);
    }

    public static @Nullable Matrix getR(Step self) {
        return TextbookProperties.getR(self);
    }

    public static List<Matrix> getBulges(Step self) {
        return TextbookProperties.getBulges(self);
    }
}
