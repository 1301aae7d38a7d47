package dev.eigsh.dsl.internal.extension;

import dev.eigsh.Matrix;
import dev.eigsh.dsl.internal.file.FileMethods;
import dev.eigsh.dsl.internal.linear.LinearMethods;
import groovy.lang.Closure;
import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Frozen: see the package. */
public final class MatrixMethods {
    private MatrixMethods() {}

    public static int getRows(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.getRows(self);
    }

    public static int getCols(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.getCols(self);
    }

    public static List<String> getRowLabels(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.getRowLabels(self);
    }

    public static List<String> getColLabels(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.getColLabels(self);
    }

    public static Matrix getT(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.getT(self);
    }

    public static Matrix getH(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.getH(self);
    }

    public static int size(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.size(self);
    }

    public static Object item(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.item(self);
    }

    public static Object sum(Matrix self) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.sum(self);
    }

    public static Object trace(Matrix self) {
        return LinearMethods.trace(self);
    }

    public static Object det(Matrix self) {
        return LinearMethods.det(self);
    }

    public static Object dot(Matrix self, Matrix other) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.dot(self, other);
    }

    public static double max(Matrix self) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.max(self);
    }

    public static double min(Matrix self) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.min(self);
    }

    public static Object sum(Matrix self, Closure<?> term) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.sum(self, term);
    }

    public static int count(Matrix self, Closure<?> condition) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.count(self, condition);
    }

    public static Object max(Matrix self, Closure<?> key) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.max(self, key);
    }

    public static Object min(Matrix self, Closure<?> key) {
        return dev.eigsh.dsl.internal.statistics.StatisticsMethods.min(self, key);
    }

    public static double norm(Matrix self, Object kind) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.norm(self, kind);
    }

    public static Matrix map(Matrix self, Closure<?> function) {
        return dev.eigsh.dsl.internal.entrywise.EntrywiseMethods.map(self, function);
    }

    public static Matrix solve(Matrix self, List<?> b) {
        return LinearMethods.solve(self, b);
    }

    public static Iterator<Object> iterator(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.iterator(self);
    }

    public static List<Object> toList(Matrix self) {
        return dev.eigsh.dsl.internal.matrix.MatrixMethods.toList(self);
    }

    public static void save(Matrix self, CharSequence file) {
        FileMethods.save(self, file);
    }

    public static void save(Matrix self, Map<String, ?> options, Object file) {
        FileMethods.save(self, options, file);
    }

    public static void save(Matrix self, File file) {
        FileMethods.save(self, file);
    }

    public static void save(Matrix self, Path file) {
        FileMethods.save(self, file);
    }
}
